package io.pullmark.model.features;

import java.util.Arrays;

/** Numbers strings from zero, and finds their numbers straight from chars. */
public final class SymbolTable {
  public static final int ABSENT = -1;

  private static final int GOLDEN_RATIO = 0x9E37_79B9;

  /** A symbol's number plus one, or zero in a free slot. At most two thirds are taken. */
  private int[] slots = {};

  /** Turns a hash into a slot. */
  private int shift;

  private char[] pool;

  /** Symbol {@code i} lies in the pool from {@code starts[i]} to {@code starts[i + 1]}. */
  private int[] starts;

  private int size;

  public SymbolTable(int expected) {
    makeSlots(expected);
    pool = new char[9 * expected];
    starts = new int[expected + 1];
  }

  public int size() {
    return size;
  }

  /** Returns the number of some text, or {@link #ABSENT}. */
  public int find(char[] chars, int start, int end) {
    for (int slot = hash(chars, start, end) >>> shift; ; slot = (slot + 1) & (slots.length - 1)) {
      int id = slots[slot] - 1;
      if (id == ABSENT || Arrays.equals(pool, starts[id], starts[id + 1], chars, start, end)) {
        return id;
      }
    }
  }

  public int find(String text) {
    return find(text.toCharArray(), 0, text.length());
  }

  /** Returns the number of some text, giving it the next one if it is new. */
  public int intern(String text) {
    char[] chars = text.toCharArray();
    int id = find(chars, 0, chars.length);
    return id == ABSENT ? add(chars, chars.length, hash(chars, 0, chars.length)) : id;
  }

  /** Returns the hash of a text with one more char. That of the empty text is zero. */
  public static int extendHash(int hash, char next) {
    return (hash + next) * GOLDEN_RATIO;
  }

  /** Gives the next number to text that has none. */
  public int add(char[] chars, int length, int hash) {
    int start = starts[size];
    if (start + length > pool.length || size + 1 == starts.length) {
      grow(start + length);
    }
    System.arraycopy(chars, 0, pool, start, length);
    starts[size + 1] = start + length;
    index(size, hash);
    return size++;
  }

  public String text(int id) {
    return new String(pool, starts[id], starts[id + 1] - starts[id]);
  }

  private void grow(int chars) {
    if (chars > pool.length) {
      pool = Arrays.copyOf(pool, chars + chars / 2);
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
      makeSlots(starts.length);
      for (int id = 0; id < size; id++) {
        index(id, hash(pool, starts[id], starts[id + 1]));
      }
    }
  }

  private void index(int id, int hash) {
    int slot = hash >>> shift;
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = id + 1;
  }

  private void makeSlots(int expected) {
    slots = new int[2 * Integer.highestOneBit(expected + expected / 2 + 2)];
    shift = Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private static int hash(char[] chars, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = extendHash(hash, chars[i]);
    }
    return hash;
  }
}
