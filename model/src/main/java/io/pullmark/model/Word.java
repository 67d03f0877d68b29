package io.pullmark.model;

/**
 * Everything that scoring needs of a word.
 *
 * @param candidates the bit set of the tags that it may get
 * @param lower its symbol for {@link Attribute#WORD}
 * @param seen its symbol for {@link Attribute#SEEN}
 * @param rows for each place in the window, the summed weights of the features that look at nothing
 *     but a word in that place
 */
@SuppressWarnings("ArrayRecordComponent") // Words are never compared, and a list would box.
record Word(long candidates, int lower, int seen, long[] rows) {
  // Where the rows start. Nearer places come first, so most attributes fill only the first few.
  static final int HERE = 0;
  static final int AFTER = Rows.WIDTH;
  static final int BEFORE = 2 * Rows.WIDTH;
  static final int TWO_AFTER = 3 * Rows.WIDTH;
  static final int TWO_BEFORE = 4 * Rows.WIDTH;
  static final int LENGTH = 5 * Rows.WIDTH;

  /** Returns where the row starts for a word at an offset from the one being tagged. */
  static int rowAt(int offset) {
    return switch (offset) {
      case -2 -> TWO_BEFORE;
      case -1 -> BEFORE;
      case 0 -> HERE;
      case 1 -> AFTER;
      case 2 -> TWO_AFTER;
      default -> throw new IllegalArgumentException("outside the window: " + offset);
    };
  }
}
