package io.pullmark.prose;

import java.util.Arrays;
import java.util.stream.Stream;

/** Short ASCII words, looked up in any letter case straight from an array. */
final class WordList {
  /** Seven bits of each char fit in a long. */
  private static final int MAX_LENGTH = 9;

  private final long[] keys;

  WordList(String words) {
    keys =
        Stream.of(words.strip().split("\\s+"))
            .mapToLong(word -> key(word.toCharArray(), 0, word.length()))
            .sorted()
            .toArray();
  }

  boolean contains(char[] chars, int start, int end) {
    long key = key(chars, start, end);
    return key != 0 && Arrays.binarySearch(keys, key) >= 0;
  }

  /** Returns 0 for what can't be in a list. */
  private static long key(char[] chars, int start, int end) {
    if (end - start > MAX_LENGTH) {
      return 0;
    }
    long key = 0;
    for (int at = start; at < end; at++) {
      if (chars[at] >= 0x80) {
        return 0;
      }
      key = key << 7 | (chars[at] | 0x20);
    }
    return key;
  }
}
