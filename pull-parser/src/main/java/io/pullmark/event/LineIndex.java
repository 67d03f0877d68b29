package io.pullmark.event;

import java.util.Arrays;

/** Turns the offsets of {@link Span}s into lines and columns. Immutable. */
public final class LineIndex {
  /**
   * A place in a text.
   *
   * @param line the line, from 1
   * @param column the column, from 1, counted in chars; a tab is one
   */
  public record Position(long line, long column) {
    @Override
    public String toString() {
      return line + ":" + column;
    }
  }

  private final int[] lineStarts;
  private final int length;

  private LineIndex(int[] lineStarts, int length) {
    this.lineStarts = lineStarts;
    this.length = length;
  }

  /**
   * {@return the index of a text} LF, CRLF and CR each end a line, and a leading byte-order mark
   * takes no column.
   *
   * @param source the text that was parsed
   */
  public static LineIndex of(CharSequence source) {
    int length = source.length();
    int[] starts = new int[16];
    starts[0] = length > 0 && source.charAt(0) == '\uFEFF' ? 1 : 0;
    int lines = 1;
    for (int i = 0; i < length; i++) {
      char c = source.charAt(i);
      if (c == '\n' || (c == '\r' && (i + 1 == length || source.charAt(i + 1) != '\n'))) {
        if (lines == starts.length) {
          starts = Arrays.copyOf(starts, lines * 2);
        }
        starts[lines++] = i + 1;
      }
    }
    return new LineIndex(Arrays.copyOf(starts, lines), length);
  }

  /**
   * {@return the line and column of an offset}
   *
   * @param offset from zero to the length of the text
   * @throws IndexOutOfBoundsException if the offset is outside the text, as those of {@link
   *     Span#NONE} are
   */
  public Position position(long offset) {
    if (offset < 0 || offset > length) {
      String hint = offset == -1 ? "; parse with sourceSpans(true) to get offsets" : "";
      throw new IndexOutOfBoundsException(
          "offset " + offset + " is outside a text of " + length + " chars" + hint);
    }
    int found = Arrays.binarySearch(lineStarts, (int) offset);
    int line = found >= 0 ? found : Math.max(0, -found - 2);
    return new Position(line + 1L, Math.max(0, offset - lineStarts[line]) + 1);
  }
}
