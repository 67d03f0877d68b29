package io.pullmark.model.storage;

import java.util.Arrays;

/** Packed features and their weights other than zero, in the order of a file, in flat arrays. */
public final class SparseWeights {
  private long[] keys = new long[256];

  /** Where each feature's entries start, and then where the last one's end. */
  private int[] starts = new int[keys.length + 1];

  /** A tag in the high half of each, and its weight in the low half. */
  private int[] entries = new int[256];

  private int size;

  void startFeature(long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size + 1);
    }
    keys[size] = key;
    starts[size + 1] = starts[size];
    size++;
  }

  /** Adds a weight to the latest feature. */
  void add(int tag, int weight) {
    int end = starts[size]++;
    if (end == entries.length) {
      entries = Arrays.copyOf(entries, 2 * end);
    }
    entries[end] = (tag << Short.SIZE) | (weight & 0xFFFF);
  }

  public int size() {
    return size;
  }

  public long key(int feature) {
    return keys[feature];
  }

  /** Overwrites an array, indexed by tag, with a feature's weights. */
  public void copy(int feature, short[] weights) {
    Arrays.fill(weights, (short) 0);
    for (int i = starts[feature]; i < starts[feature + 1]; i++) {
      weights[entries[i] >>> Short.SIZE] = (short) entries[i];
    }
  }
}
