package io.pullmark.text;

import static io.pullmark.text.Chars.NO_MATCH;

import org.jspecify.annotations.Nullable;

/** Entity and numeric character references (section 2.5). */
public final class Entities {
  private static final int MAX_NAME_LENGTH = 31;
  private static final int MAX_DECIMAL_DIGITS = 7;
  private static final int MAX_HEX_DIGITS = 6;

  private Entities() {}

  /** Returns the end of what has the form of a reference at the {@code &}, or NO_MATCH. */
  public static int scan(char[] chars, int ampersand) {
    boolean numeric = chars[ampersand + 1] == '#';
    boolean hex = numeric && (chars[ampersand + 2] | 0x20) == 'x';
    int start = ampersand + (hex ? 3 : numeric ? 2 : 1);
    int limit = start + (hex ? MAX_HEX_DIGITS : numeric ? MAX_DECIMAL_DIGITS : MAX_NAME_LENGTH);
    int at = start;
    while (at < limit && isPartOfReference(chars[at], numeric, hex)) {
      at++;
    }
    return at > start && chars[at] == ';' ? at + 1 : NO_MATCH;
  }

  /** Returns what a range that {@link #scan} accepted stands for, or null for an unknown name. */
  public static @Nullable String decode(char[] chars, int start, int end) {
    if (chars[start + 1] != '#') {
      return EntityTable.lookUp(new String(chars, start + 1, end - start - 2));
    }
    boolean hex = (chars[start + 2] | 0x20) == 'x';
    int radix = hex ? 16 : 10;
    int codePoint = 0;
    for (int i = start + (hex ? 3 : 2); i < end - 1; i++) {
      codePoint = codePoint * radix + Character.digit(chars[i], radix);
    }
    boolean valid =
        codePoint != 0
            && codePoint <= Character.MAX_CODE_POINT
            && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
    return valid ? Character.toString(codePoint) : "\uFFFD";
  }

  private static boolean isPartOfReference(char c, boolean numeric, boolean hex) {
    return hex ? Chars.isHexDigit(c) : numeric ? Chars.isDigit(c) : Chars.isAsciiLetterOrDigit(c);
  }
}
