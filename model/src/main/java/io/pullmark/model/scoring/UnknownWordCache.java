package io.pullmark.model.scoring;

import io.pullmark.model.features.SymbolTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The unknown words that were summed last. A text repeats its names and its jargon, and to sum a
 * word costs far more than to find it.
 *
 * <p>Threads share the slots without a lock. An entry is immutable, so a race can only lose one,
 * and the word is then summed again.
 */
final class UnknownWordCache {
  private static final int SLOT_BITS = 13;

  /** Longer words aren't kept, which bounds the memory. */
  private static final int MAX_LENGTH = 32;

  private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
  private record Entry(long key, char[] text, WordWeights word) {}

  private final @Nullable Entry[] slots = new Entry[1 << SLOT_BITS];

  @Nullable WordWeights find(char[] chars, int start, int end) {
    long key = SymbolTable.key(chars, start, end);
    Entry entry = slots[slot(key)];
    if (entry == null || entry.key() != key) {
      return null;
    }
    return Arrays.equals(entry.text(), 0, entry.text().length, chars, start, end)
        ? entry.word()
        : null;
  }

  void add(char[] chars, int start, int end, WordWeights word) {
    if (end - start <= MAX_LENGTH) {
      long key = SymbolTable.key(chars, start, end);
      slots[slot(key)] = new Entry(key, Arrays.copyOfRange(chars, start, end), word);
    }
  }

  private static int slot(long key) {
    return (int) ((key * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
  }
}
