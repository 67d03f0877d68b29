package io.pullmark.block;

import io.pullmark.text.Chars;
import java.util.Arrays;

/** A set of short HTML element names, each packed into a number, so that no string is made. */
final class ElementNames {
  private static final int BITS_PER_CHAR = 6;
  private static final int MAX_LENGTH = Long.SIZE / BITS_PER_CHAR;

  /** The key of any name that is too long for one, and so is in no set. */
  private static final long TOO_LONG = -1;

  private final long[] keys;

  /** Makes the set of the names in a text, which has one space between each two. */
  ElementNames(String names) {
    String[] each = names.split(" ", -1);
    keys = new long[each.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(each[i], 0, each[i].length());
    }
    Arrays.sort(keys);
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
    return Arrays.binarySearch(keys, key) >= 0;
  }
}
