package io.pullmark.model.scoring;

/**
 * Numbers for finding words. That of a short Latin-1 word spells it out, so no text is compared. It
 * is made in a fixed number of steps, since no processor could predict a word's length.
 */
final class WordKeys {
  private static final int SHORT = Long.BYTES - 1;
  private static final int LAST_LATIN_1 = 0xFF;

  private WordKeys() {}

  /** Tells whether only one text has a key. The others are hash codes, marked by their sign. */
  static boolean isExact(long key) {
    return key >= 0;
  }

  static long of(String text) {
    int length = text.length();
    if (length == 0 || length > SHORT) {
      return text.hashCode() | Long.MIN_VALUE;
    }
    long key = length;
    int allBits = 0;
    for (int i = 0; i < SHORT; i++) {
      char c = text.charAt(Math.min(i, length - 1));
      key = key << Byte.SIZE | c;
      allBits |= c;
    }
    return allBits <= LAST_LATIN_1 ? key : text.hashCode() | Long.MIN_VALUE;
  }

  static long of(char[] chars, int start, int end) {
    int length = end - start;
    if (length == 0 || length > SHORT) {
      return hashCode(chars, start, end) | Long.MIN_VALUE;
    }
    long key = length;
    int allBits = 0;
    for (int i = 0; i < SHORT; i++) {
      char c = chars[Math.min(start + i, end - 1)];
      key = key << Byte.SIZE | c;
      allBits |= c;
    }
    return allBits <= LAST_LATIN_1 ? key : hashCode(chars, start, end) | Long.MIN_VALUE;
  }

  /** As {@link String#hashCode} is specified. */
  private static int hashCode(char[] chars, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + chars[i];
    }
    return hash;
  }
}
