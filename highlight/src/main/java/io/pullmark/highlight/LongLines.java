package io.pullmark.highlight;

import java.util.Arrays;

/**
 * Keeps time linear in the length of a block. Lexers and touch-ups may be quadratic in the length
 * of a line, so they are shown no long one.
 */
final class LongLines {
  static final int MAX_LENGTH = 1_000;

  private LongLines() {}

  /** Returns the code with each long line replaced by as many empty ones, which keeps offsets. */
  static String blankOut(String code) {
    char[] chars = code.toCharArray();
    for (int start = 0; start < chars.length; ) {
      int end = endOfLine(code, start);
      if (end - start > MAX_LENGTH) {
        Arrays.fill(chars, start, end, '\n');
      }
      start = end + 1;
    }
    return new String(chars);
  }

  private static int endOfLine(String code, int start) {
    int newline = code.indexOf('\n', start);
    return newline < 0 ? code.length() : newline;
  }
}
