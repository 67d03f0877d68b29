package io.pullmark.model;

/**
 * Arithmetic on rows of scores. A row has a 16-bit lane for each tag, four lanes to a long, so one
 * addition sums four scores. A negative lane borrows from the next, which does no harm: adding
 * {@link #MIDPOINTS} to the total repays every borrow, as long as each score fits in 16 bits.
 */
final class Rows {
  static final int LANES = 4;

  /** The longs in a row. */
  static final int WIDTH = (PosTag.values().length + LANES - 1) / LANES;

  /** A row of zeros, never written to. */
  static final long[] ZERO = new long[WIDTH];

  private static final long MIDPOINTS = 0x8000_8000_8000_8000L;
  private static final int TAG_BITS = 6;
  private static final int TAG_MASK = (1 << TAG_BITS) - 1;

  private Rows() {}

  static void add(long[] rows, int offset, int tag, int weight) {
    rows[offset + tag / LANES] += (long) weight << (tag % LANES * Short.SIZE);
  }

  /**
   * Adds one or more rows to as many. The indexes are equal so that the JIT vectorises the loop.
   */
  static void addAll(long[] sums, long[] rows) {
    for (int i = 0; i < rows.length; i++) {
      sums[i] += rows[i];
    }
  }

  /**
   * Returns a tag's rank, given the long that holds its total. Ranks order as scores do, and the
   * earlier tag wins a tie, so the best tag is found by {@code Math.max} with no branch to guess.
   */
  static int rank(long totals, int tag) {
    int score = (char) ((totals + MIDPOINTS) >>> ((tag & (LANES - 1)) * Short.SIZE));
    return (score << TAG_BITS) | (TAG_MASK - tag);
  }

  static int tagOf(int rank) {
    return TAG_MASK - (rank & TAG_MASK);
  }
}
