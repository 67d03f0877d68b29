package io.pullmark.model.scoring;

import io.pullmark.model.features.FeatureTemplate;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * The weights of the features that pair one known word with a neighbour or a tag. Only the word's
 * candidates can win, so a feature's weights fit in one long: a byte for each, in their order.
 *
 * <p>Each word has a table of its own, with every key beside its weights. Scoring then reads a few
 * neighbouring cache lines, where one map for all words would miss the cache at each lookup.
 */
final class PairWeights {
  /** The table of a word that has no pairs. It has one free slot, which ends every search. */
  static final long[] NONE = new long[2];

  private long[] table = NONE;
  private int size;

  void add(FeatureTemplate template, int other, long candidates, short[] weights) {
    long packed = 0;
    int shift = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      packed |= (weights[Long.numberOfTrailingZeros(rest)] & 0xFFL) << shift;
      shift += Byte.SIZE;
    }
    if (4 * ++size > table.length) {
      grow();
    }
    put(template.key(0, other), packed);
  }

  long[] table() {
    return table;
  }

  /** Returns a feature's weights, or zeros if the table lacks it. */
  static long get(long[] table, FeatureTemplate template, int other) {
    return table[slot(table, template.key(0, other)) + 1];
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != 0) {
        put(old[i], old[i + 1]);
      }
    }
  }

  private void put(long key, long weights) {
    int slot = slot(table, key);
    table[slot] = key;
    table[slot + 1] = weights;
  }

  /** Returns where a key is, or the free slot where it belongs. No pair's key is zero. */
  private static int slot(long[] table, long key) {
    int mask = table.length - 2;
    int slot = (int) HashCommon.mix(key) & mask;
    while (table[slot] != key && table[slot] != 0) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }
}
