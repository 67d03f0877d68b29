package io.pullmark.prose;

/** The tokens that start with neither a Latin letter nor a digit. */
final class Marks {
  private static final String REPEATING = "-*=_<>~#+$/^";

  private Marks() {}

  /** Returns the end of the token that starts at a position. */
  static int end(char[] chars, int start) {
    char c = chars[start];
    if (Letters.isApostrophe(c)) {
      return apostropheEnd(chars, start);
    } else if (c >= 0x80) {
      return Letters.isForeign(Character.codePointAt(chars, start))
          ? foreignEnd(chars, start)
          : symbolEnd(chars, start);
    }
    int emoticon = emoticonEnd(chars, start);
    if (emoticon > start) {
      return emoticon;
    }
    boolean afterSpace = start == 0 || Letters.isSpace(chars[start - 1]);
    if (c == '.' && afterSpace && Letters.isWordPart(chars[start + 1])) {
      return Letters.skipWordParts(chars, start + 1); // .5 and .doc
    }
    int end = start + 1;
    while (isStop(c) ? isStop(chars[end]) : chars[end] == c && REPEATING.indexOf(c) >= 0) {
      end++;
    }
    return end;
  }

  static boolean isStop(char c) {
    return c == '.' || c == '!' || c == '?';
  }

  static boolean isFullwidthStop(char c) {
    return c == '。' || c == '！' || c == '？';
  }

  /** A clitic stands alone after inline code or a period: {@code Vec}'s, Jr.'s. */
  private static int apostropheEnd(char[] chars, int start) {
    if (chars[start + 1] == chars[start]) {
      return start + 2;
    }
    if (start > 0 && !Letters.isSpace(chars[start - 1])) {
      return Math.max(Contractions.cliticEnd(chars, start), start + 1);
    }
    boolean year =
        Letters.skipDigits(chars, start + 1) == start + 3
            && !Letters.isApostrophe(chars[start + 3]);
    return year ? Letters.skipWordParts(chars, start + 1) : start + 1;
  }

  private static int emoticonEnd(char[] chars, int start) {
    if (":;=".indexOf(chars[start]) < 0) {
      return start;
    }
    int mouth = chars[start + 1] == '-' ? start + 2 : start + 1;
    return ")(DP".indexOf(chars[mouth]) >= 0 && !Letters.isWordPart(chars[mouth + 1])
        ? mouth + 1
        : start;
  }

  /**
   * Other scripts aren't cut into words: a run of them is one token, up to the end of a sentence.
   */
  private static int foreignEnd(char[] chars, int start) {
    int end = start;
    int codePoint = Character.codePointAt(chars, end);
    do {
      end += Character.charCount(codePoint);
      codePoint = Character.codePointAt(chars, end);
    } while (!isFullwidthStop(chars[end - 1])
        && (Letters.isForeign(codePoint) || Letters.isExtender(codePoint)));
    return end;
  }

  /** One character, which for an emoji may be several code points. */
  private static int symbolEnd(char[] chars, int start) {
    int end = start;
    int codePoint = Character.codePointAt(chars, end);
    boolean joined;
    do {
      end += Character.charCount(codePoint);
      int next = Character.codePointAt(chars, end);
      boolean isFlag = end == start + 2 && isFlagLetter(codePoint) && isFlagLetter(next);
      joined =
          isFlag
              || Letters.isExtender(next)
              || (codePoint == 0x200D && next >= 0x2600 && next != Prose.OPAQUE);
      codePoint = next;
    } while (joined && chars[start] != Prose.OPAQUE);
    return end;
  }

  private static boolean isFlagLetter(int codePoint) {
    return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
  }
}
