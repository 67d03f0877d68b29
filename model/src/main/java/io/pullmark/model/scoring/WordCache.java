package io.pullmark.model.scoring;

import org.jspecify.annotations.Nullable;

/**
 * The words that were met last, just as they were written. A text repeats its words, and to
 * normalise and sum one costs far more than to find it.
 *
 * <p>Threads share the slots without a lock. An entry is immutable, so a race can only lose one,
 * and the word is then looked up again.
 */
final class WordCache {
  private static final int SLOT_BITS = 14;

  /**
   * A word has this many slots to choose from, so that none is evicted until nearly all are taken.
   * It gets the first free one, so a search ends there.
   */
  private static final int WAYS = 16;

  /** Longer words aren't kept, which bounds the memory. */
  private static final int MAX_LENGTH = 64;

  private static final int GOLDEN_RATIO = 0x9E37_79B9;

  private final @Nullable Word[] slots = new Word[1 << SLOT_BITS];

  /** Picks the entry to evict. Races on it do no harm. */
  private int evictions;

  @Nullable Word find(String text) {
    int hash = text.hashCode();
    for (int way = 0; way < WAYS; way++) {
      Word word = slots[slot(hash) ^ way];
      if (word == null || (word.hash() == hash && word.text().equals(text))) {
        return word;
      }
    }
    return null;
  }

  @Nullable Word find(char[] chars, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + chars[i]; // As String.hashCode is specified.
    }
    for (int way = 0; way < WAYS; way++) {
      Word word = slots[slot(hash) ^ way];
      if (word == null || (word.hash() == hash && matches(word.text(), chars, start, end))) {
        return word;
      }
    }
    return null;
  }

  void add(Word word) {
    if (word.text().length() > MAX_LENGTH) {
      return;
    }
    int first = slot(word.hash());
    int way = 0;
    while (way < WAYS && slots[first ^ way] != null) {
      way++;
    }
    slots[first ^ (way < WAYS ? way : evictions++ & (WAYS - 1))] = word;
  }

  private static boolean matches(String text, char[] chars, int start, int end) {
    if (text.length() != end - start) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (text.charAt(i - start) != chars[i]) {
        return false;
      }
    }
    return true;
  }

  private static int slot(int hash) {
    return (hash * GOLDEN_RATIO) >>> (Integer.SIZE - SLOT_BITS);
  }
}
