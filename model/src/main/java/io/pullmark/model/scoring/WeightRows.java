package io.pullmark.model.scoring;

import io.pullmark.model.PosTag;
import java.util.Arrays;

/**
 * What one word adds to the score of each tag, in each of the five places of the window.
 *
 * <p>The weights are 16-bit lanes, four to a long, so that one addition sums four of them. First
 * come the word's weights for its own tags. Then each tag has one long, with a lane for each
 * neighbour: the frequent tags of all four then share a cache line or two.
 *
 * <p>A negative lane borrows from the next. A sum starts with every lane at its midpoint, which
 * repays each borrow, and raises all scores alike.
 */
final class WeightRows {
  private static final int TAGS = PosTag.values().length;
  private static final int LANES = 4;
  private static final int NEIGHBOURS = (TAGS + LANES - 1) / LANES;
  private static final int LENGTH = NEIGHBOURS + TAGS;
  private static final long MIDPOINTS = 0x8000_8000_8000_8000L;

  /** Rows that hold nothing. */
  static final long[] NONE = {};

  private WeightRows() {}

  static long[] newSum() {
    long[] sum = new long[LENGTH];
    Arrays.fill(sum, MIDPOINTS);
    return sum;
  }

  /** Returns the rows, or a longer copy, with room for the word to be at an offset. */
  static long[] withRoomFor(long[] rows, int offset) {
    int length = offset == 0 ? NEIGHBOURS : LENGTH;
    return rows.length < length ? Arrays.copyOf(rows, length) : rows;
  }

  static void add(long[] rows, int offset, int tag, int weight) {
    rows[index(offset, tag)] += (long) weight << shift(offset, tag);
  }

  static void addAll(long[] sum, long[] rows) {
    for (int i = 0; i < rows.length; i++) {
      sum[i] += rows[i];
    }
  }

  /** Returns what a word adds to a tag of the word that it is at an offset from. */
  static int get(long[] sum, int offset, int tag) {
    return (char) (sum[index(offset, tag)] >>> shift(offset, tag));
  }

  private static int index(int offset, int tag) {
    return offset == 0 ? tag >>> 2 : NEIGHBOURS + tag;
  }

  private static int shift(int offset, int tag) {
    int lane = offset == 0 ? tag & (LANES - 1) : offset < 0 ? offset + 2 : offset + 1;
    return lane * Short.SIZE;
  }
}
