package io.pullmark.model.scoring;

import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.storage.DecodedModel;
import io.pullmark.model.storage.StoredFeatures;

/**
 * The weights of the features that pair one known word with a neighbour or a tag. Only the word's
 * candidates can win, so a feature's weights fit in one long: a byte for each, in their order.
 *
 * <p>Each word has a table of its own, with every key beside its weights. Scoring then reads a few
 * neighbouring cache lines, where one map for all words would miss the cache at each lookup.
 */
final class PairWeights {
  /** The table of a word that has no pairs. It has one free slot. */
  static final long[] NONE = new long[2];

  private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

  /**
   * Set on a key that another had to pass, so a search ends at any other. Keys are positive, and a
   * free slot is zero.
   */
  private static final long PASSED = Long.MIN_VALUE;

  private long[] table = NONE;
  private int size;

  private PairWeights() {}

  /** Returns the table of a known word, given its symbol. */
  static long[] decode(DecodedModel model, int word, long candidates) {
    PairWeights pairs = new PairWeights();
    byte[] weights = new byte[model.tags().size()];
    StoredFeatures.Cursor features =
        model
            .features()
            .find(word, FeatureTemplate.select(FeatureTemplate.Kind.PAIR, Attribute.CASED));
    while (features.next(weights)) {
      pairs.add(features.template().key(0, features.second()), candidates, weights);
    }
    return pairs.table;
  }

  /** Returns a feature's weights, or zeros if the table lacks it. */
  static long get(long[] table, FeatureTemplate template, int other) {
    long key = template.key(0, other);
    int slot = home(table, key);
    while (table[slot] < 0 && table[slot] != (key | PASSED)) {
      slot = after(table, slot);
    }
    // No processor could predict whether it is there, so a mask stands in for that branch.
    long difference = (table[slot] ^ key) & ~PASSED;
    return table[slot + 1] & ((difference - 1) >> (Long.SIZE - 1));
  }

  private void add(long key, long candidates, byte[] weights) {
    long packed = 0;
    int shift = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      packed |= (weights[Long.numberOfTrailingZeros(rest)] & 0xFFL) << shift;
      shift += Byte.SIZE;
    }
    if (4 * ++size > table.length) {
      grow();
    }
    put(key, packed);
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != 0) {
        put(old[i] & ~PASSED, old[i + 1]);
      }
    }
  }

  private void put(long key, long weights) {
    int slot = home(table, key);
    while (table[slot] != 0) {
      table[slot] |= PASSED;
      slot = after(table, slot);
    }
    table[slot] = key;
    table[slot + 1] = weights;
  }

  private static int home(long[] table, long key) {
    return (int) (((key ^ (key >>> Integer.SIZE)) * GOLDEN_RATIO) >>> 40) & (table.length - 2);
  }

  private static int after(long[] table, int slot) {
    return (slot + 2) & (table.length - 2);
  }
}
