package io.pullmark.model.scoring;

import static io.pullmark.model.scoring.WordKeys.isExact;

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

  private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

  private final @Nullable VocabularyEntry[] slots = new VocabularyEntry[1 << SLOT_BITS];

  /** Picks the entry to evict. Races on it do no harm. */
  private int evictions;

  @Nullable VocabularyEntry find(String text) {
    long key = WordKeys.of(text);
    for (int way = 0; way < WAYS; way++) {
      VocabularyEntry word = slots[slot(key) ^ way];
      if (word == null || (word.key() == key && (isExact(key) || word.text().equals(text)))) {
        return word;
      }
    }
    return null;
  }

  @Nullable VocabularyEntry find(char[] chars, int start, int end) {
    long key = WordKeys.of(chars, start, end);
    for (int way = 0; way < WAYS; way++) {
      VocabularyEntry word = slots[slot(key) ^ way];
      if (word == null
          || (word.key() == key && (isExact(key) || matches(word.text(), chars, start, end)))) {
        return word;
      }
    }
    return null;
  }

  void add(VocabularyEntry word) {
    if (word.text().length() > MAX_LENGTH) {
      return;
    }
    int first = slot(word.key());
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

  private static int slot(long key) {
    return (int) ((key * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
  }
}
