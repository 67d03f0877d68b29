package io.pullmark.model.features;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/** Numbers strings from zero, and finds their numbers straight from chars. */
public final class SymbolTable {
  public static final int ABSENT = -1;

  /** Up to this length, ASCII text is a number in base {@link #RADIX} that fits a long. */
  private static final int MAX_EXACT_LENGTH = 8;

  private static final int RADIX = 131;

  private final Long2IntOpenHashMap ids;
  private char[] pool;

  /** Symbol {@code i} lies in the pool from {@code starts[i]} to {@code starts[i + 1]}. */
  private int[] starts;

  public SymbolTable(int expected) {
    ids = new Long2IntOpenHashMap(expected);
    ids.defaultReturnValue(ABSENT);
    pool = new char[10 * expected];
    starts = new int[expected + 1];
  }

  public int size() {
    return ids.size();
  }

  /** Returns the number of some text, or {@link #ABSENT}. */
  public int find(char[] chars, int start, int end) {
    long key = key(chars, start, end);
    int id = ids.get(key);
    while (key < 0
        && id != ABSENT
        && !Arrays.equals(pool, starts[id], starts[id + 1], chars, start, end)) {
      key = nextKey(key);
      id = ids.get(key);
    }
    return id;
  }

  public int find(String text) {
    return find(text.toCharArray(), 0, text.length());
  }

  /** Returns the number of some text, giving it the next one if it is new. */
  public int intern(String text) {
    int id = find(text);
    return id == ABSENT ? add(text.toCharArray(), text.length()) : id;
  }

  /** Gives the next number to text that has none. */
  public int add(char[] chars, int length) {
    int id = size();
    long key = key(chars, 0, length);
    while (ids.putIfAbsent(key, id) != ABSENT) {
      key = nextKey(key);
    }
    int end = starts[id] + length;
    if (end > pool.length) {
      pool = Arrays.copyOf(pool, 2 * end);
    }
    if (id + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    System.arraycopy(chars, 0, pool, starts[id], length);
    starts[id + 1] = end;
    return id;
  }

  public String text(int id) {
    return new String(pool, starts[id], starts[id + 1] - starts[id]);
  }

  /**
   * Most words are short and ASCII. Their key is positive and stands for that text alone, so they
   * are read once and never compared. Any other key is a negative hash.
   */
  public static long key(char[] chars, int start, int end) {
    long key = 1;
    int allBits = 0;
    for (int i = start; i < end; i++) {
      key = key * RADIX + chars[i];
      allBits |= chars[i];
    }
    int inexact = (MAX_EXACT_LENGTH - (end - start)) | (0x7F - allBits);
    return key | (inexact & Long.MIN_VALUE);
  }

  private static long nextKey(long key) {
    return (key * RADIX + 1) | Long.MIN_VALUE;
  }
}
