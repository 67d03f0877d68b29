package io.pullmark.model;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/**
 * The weights of the features that pair a known word with a neighbour or a tag. Only the word's
 * candidates can win, so a feature's weights fit in one long: a byte for each, in their order.
 */
final class PairWeights {
  private final Long2LongOpenHashMap pairs = new Long2LongOpenHashMap(1024, Hash.FAST_LOAD_FACTOR);

  void add(long key, long candidates, short[] weights) {
    long packed = 0;
    int shift = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      packed |= (weights[Long.numberOfTrailingZeros(rest)] & 0xFFL) << shift;
      shift += Byte.SIZE;
    }
    pairs.put(key, packed);
  }

  long of(Template template, Word word, int other) {
    return word.cased() == Symbols.ABSENT ? 0 : pairs.get(template.key(word.cased(), other));
  }
}
