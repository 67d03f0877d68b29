package io.pullmark.block;

import io.pullmark.text.Chars;

/** A set of short HTML element names, each packed into a number, so that no string is made. */
final class ElementNames {
  private static final int BITS_PER_CHAR = 6;
  private static final int MAX_LENGTH = Long.SIZE / BITS_PER_CHAR;

  /** The key of any name that is too long for one, and so is in no set. */
  private static final long TOO_LONG = -1;

  private static final int SLOT_BITS = 9;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** An open hash table, in which 0 is a free slot. */
  private final long[] keys = new long[1 << SLOT_BITS];

  /** Makes the set of the names in a text, which has one space between each two. */
  ElementNames(String names) {
    for (String name : names.split(" ", -1)) {
      long key = key(name, 0, name.length());
      keys[slotFor(key)] = key;
    }
  }

  /** Returns the key of a range of ASCII letters and digits, whatever their case. */
  static long key(String text, int start, int end) {
    if (end - start > MAX_LENGTH) {
      return TOO_LONG;
    }
    long key = 0;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      key = key << BITS_PER_CHAR | (Chars.isDigit(c) ? c : c & 0x1F);
    }
    return key;
  }

  boolean contains(long key) {
    return keys[slotFor(key)] != 0;
  }

  private int slotFor(long key) {
    int slot = (int) ((key * MIXER) >>> (Long.SIZE - SLOT_BITS));
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) % keys.length;
    }
    return slot;
  }
}
