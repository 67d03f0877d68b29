package io.pullmark.convert;

/** The character classes of CommonMark section 2.1. */
final class Characters {
  private Characters() {}

  static boolean isSpaceOrTab(int c) {
    return c == ' ' || c == '\t';
  }

  static boolean isSpaceTabOrNewline(int c) {
    return isSpaceOrTab(c) || c == '\n';
  }

  static boolean isWhitespace(int c) {
    return isSpaceTabOrNewline(c) || c == '\f' || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isAsciiLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isAsciiLetterOrDigit(int c) {
    return isAsciiLetter(c) || isDigit(c);
  }

  static boolean isAsciiPunctuation(int c) {
    return c > ' ' && c < 0x7F && !isAsciiLetterOrDigit(c);
  }

  static boolean isPunctuation(int c) {
    return switch (Character.getType(c)) {
      case Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION,
          Character.MATH_SYMBOL,
          Character.CURRENCY_SYMBOL,
          Character.MODIFIER_SYMBOL,
          Character.OTHER_SYMBOL ->
          true;
      default -> false;
    };
  }

  /** Returns whether an ampersand starts what has the form of a character reference. */
  static boolean startsReference(CharSequence text, int ampersand) {
    int start = ampersand + 1;
    if (start < text.length() && text.charAt(start) == '#') {
      start++;
    }
    int end = start;
    while (end < text.length() && isAsciiLetterOrDigit(text.charAt(end))) {
      end++;
    }
    return end > start && end < text.length() && text.charAt(end) == ';';
  }

  static String reference(int codePoint) {
    return "&#" + codePoint + ";";
  }
}
