package io.pullmark.model.storage;

import io.pullmark.model.features.SymbolTable;
import java.util.Arrays;

/** The words that a model lists, numbered from zero, with the tags that each may get. */
public final class KnownWords {
  private final int[] symbols;
  private final long[] candidates;
  private int size;

  KnownWords(int capacity) {
    symbols = new int[capacity];
    candidates = new long[capacity];
  }

  /** Takes words in the order of their symbols. A repeated word replaces itself. */
  void put(int symbol, long tags) {
    if (size == 0 || symbols[size - 1] != symbol) {
      symbols[size++] = symbol;
    }
    candidates[size - 1] = tags;
  }

  public int size() {
    return size;
  }

  /** Returns the number of the word with a symbol, or {@link SymbolTable#ABSENT}. */
  public int find(int symbol) {
    return Math.max(Arrays.binarySearch(symbols, 0, size, symbol), SymbolTable.ABSENT);
  }

  int symbol(int word) {
    return symbols[word];
  }

  public long candidates(int word) {
    return candidates[word];
  }
}
