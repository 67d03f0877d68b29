package io.pullmark.model.training;

/** Numbers keys from zero, with no object for each. */
final class LongIndex {
  static final int ABSENT = -1;

  private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

  /** Each key, and after it its number plus one, or zero in a free slot. */
  private long[] slots = new long[1024];

  private int size;

  int find(long key) {
    return (int) slots[slot(key) + 1] - 1;
  }

  /** Gives the next number to a key that has none. */
  int add(long key) {
    if (4 * size >= slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (int i = 0; i < old.length; i += 2) {
        if (old[i + 1] != 0) {
          put(old[i], old[i + 1]);
        }
      }
    }
    put(key, ++size);
    return size - 1;
  }

  private void put(long key, long value) {
    int slot = slot(key);
    slots[slot] = key;
    slots[slot + 1] = value;
  }

  private int slot(long key) {
    int mask = slots.length - 2;
    int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask)) & mask;
    while (slots[slot + 1] != 0 && slots[slot] != key) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }
}
