package io.pullmark.text;

/** The character classes of CommonMark section 2.1. */
public final class Chars {
  /** What scanning functions return when the text isn't what they look for. */
  public static final int NO_MATCH = -1;

  /**
   * Ends every array that a scanning function is given, so that loops need no second test for the
   * end. The source can't hold it: section 2.3 replaces it on the way in.
   */
  public static final char END = '\0';

  private static final int PUNCTUATION_TYPES =
      1 << Character.CONNECTOR_PUNCTUATION
          | 1 << Character.DASH_PUNCTUATION
          | 1 << Character.START_PUNCTUATION
          | 1 << Character.END_PUNCTUATION
          | 1 << Character.INITIAL_QUOTE_PUNCTUATION
          | 1 << Character.FINAL_QUOTE_PUNCTUATION
          | 1 << Character.OTHER_PUNCTUATION
          | 1 << Character.MATH_SYMBOL
          | 1 << Character.CURRENCY_SYMBOL
          | 1 << Character.MODIFIER_SYMBOL
          | 1 << Character.OTHER_SYMBOL;

  private Chars() {}

  public static boolean isSpaceOrTab(int c) {
    return c == ' ' || c == '\t';
  }

  public static boolean isSpaceTabOrNewline(int c) {
    return c == ' ' || c == '\t' || c == '\n';
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isHexDigit(int c) {
    return isDigit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'f');
  }

  public static boolean isAsciiLetter(int c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }

  public static boolean isAsciiLetterOrDigit(int c) {
    return isAsciiLetter(c) || isDigit(c);
  }

  public static boolean isAsciiPunctuation(int c) {
    return c > ' ' && c < 0x7F && !isAsciiLetterOrDigit(c);
  }

  /** Unicode whitespace. The edges of the text count too, as they do for flanking. */
  public static boolean isWhitespace(int codePoint) {
    if (codePoint < 0x80) {
      return isSpaceTabOrNewline(codePoint) || codePoint == '\f' || codePoint == END;
    }
    return Character.getType(codePoint) == Character.SPACE_SEPARATOR;
  }

  /** Unicode punctuation: the general categories P and S. */
  public static boolean isPunctuation(int codePoint) {
    if (codePoint < 0x80) {
      return isAsciiPunctuation(codePoint);
    }
    return (PUNCTUATION_TYPES >>> Character.getType(codePoint) & 1) != 0;
  }

  /** Returns the code point before {@code at}, or {@link #END} at the start of the text. */
  public static int codePointBefore(char[] chars, int at) {
    return at == 0 ? END : Character.codePointBefore(chars, at);
  }

  /** Returns the end of the run of equal chars that starts at {@code from}. */
  public static int runEnd(char[] chars, int from) {
    char c = chars[from];
    int end = from + 1;
    while (chars[end] == c) {
      end++;
    }
    return end;
  }

  public static int skipSpacesAndTabs(char[] chars, int from) {
    int at = from;
    while (isSpaceOrTab(chars[at])) {
      at++;
    }
    return at;
  }

  /** Skips "spaces, tabs and up to one line ending": a leaf has no blank line to give a second. */
  public static int skipWhitespace(char[] chars, int from) {
    int at = from;
    while (isSpaceTabOrNewline(chars[at])) {
      at++;
    }
    return at;
  }

  /** Returns where the range ends without its trailing spaces and tabs. */
  public static int trimEnd(char[] chars, int start, int end) {
    int at = end;
    while (at > start && isSpaceOrTab(chars[at - 1])) {
      at--;
    }
    return at;
  }

  /** Returns where the range ends without its trailing spaces and tabs. */
  public static int trimEnd(String text, int start, int end) {
    int at = end;
    while (at > start && isSpaceOrTab(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  public static boolean startsWith(char[] chars, int at, String prefix) {
    for (int i = 0; i < prefix.length(); i++) {
      if (chars[at + i] != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first position of a char within a range, or else the range's end. */
  public static int indexOf(char[] chars, char wanted, int start, int end) {
    int at = start;
    while (at < end && chars[at] != wanted) {
      at++;
    }
    return at;
  }
}
