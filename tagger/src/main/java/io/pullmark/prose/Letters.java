package io.pullmark.prose;

/** The classes of chars that the tokenizer tells apart. */
final class Letters {
  /** Follows the last char of a text, twice, so that looking ahead needs no test for the end. */
  static final char END = '\n';

  private Letters() {}

  static boolean isAsciiLetter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** A Latin letter, or an accent or soft hyphen that goes with one. */
  static boolean isLetter(char c) {
    if (c < 0x80) {
      return isAsciiLetter(c);
    }
    boolean latinBlock = c < 0x2B0 || (c >= 0x1E00 && c < 0x1F00) || (c >= 0xFB00 && c <= 0xFB06);
    return (latinBlock && Character.isLetter(c)) || (c >= 0x300 && c < 0x370) || c == '\u00AD';
  }

  static boolean isWordPart(char c) {
    return isLetter(c) || isDigit(c);
  }

  static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  static boolean isApostrophe(char c) {
    return c == '\'' || c == '’';
  }

  /** A letter of another script, or the punctuation of Chinese and Japanese. */
  static boolean isForeign(int codePoint) {
    if (codePoint < 0x370) {
      return false;
    }
    return (Character.isLetterOrDigit(codePoint)
            && !(Character.isBmpCodePoint(codePoint) && isLetter((char) codePoint)))
        || (codePoint > 0x3000 && codePoint < 0x3100)
        || (codePoint > 0xFF00 && codePoint < 0xFFF0);
  }

  /** What belongs to the character before it: a mark, a joiner, a selector or a skin tone. */
  static boolean isExtender(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || codePoint == 0x200C
        || codePoint == 0x200D
        || (codePoint >= 0x1F3FB && codePoint <= 0x1F3FF);
  }

  static int skipDigits(char[] chars, int from) {
    int at = from;
    while (isDigit(chars[at])) {
      at++;
    }
    return at;
  }

  static int skipWordParts(char[] chars, int from) {
    int at = from;
    while (isWordPart(chars[at])) {
      at++;
    }
    return at;
  }
}
