package io.pullmark.filter;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Makes the ids of one document as GitHub does, each different from those before it. */
final class Slugs {
  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;
  private static final char DROPPED = 0;

  /** A table of this size holds the headings of most documents without growing. */
  private static final int ROOM_FOR_MOST = 64;

  /** What each ASCII char becomes. */
  private static final char[] ASCII_SLUGS = new char[128];

  static {
    for (char c = 0; c < ASCII_SLUGS.length; c++) {
      String slug = ofAnyText(String.valueOf(c));
      ASCII_SLUGS[c] = slug.isEmpty() ? DROPPED : slug.charAt(0);
    }
  }

  /** For each id in use, the last number that was added to it. Counting on keeps repeats linear. */
  private final Map<String, Integer> repeats = new HashMap<>(ROOM_FOR_MOST);

  static String of(String text) {
    char[] chars = text.toCharArray();
    int kept = 0;
    for (char c : chars) {
      if (c >= ASCII_SLUGS.length) {
        return ofAnyText(text);
      }
      chars[kept] = ASCII_SLUGS[c];
      kept += ASCII_SLUGS[c] == DROPPED ? 0 : 1;
    }
    return new String(chars, 0, kept);
  }

  private static String ofAnyText(String text) {
    char[] chars = text.toLowerCase(Locale.ROOT).toCharArray();
    int kept = 0;
    for (int at = 0; at < chars.length; ) {
      int codePoint = Character.codePointAt(chars, at);
      at += Character.charCount(codePoint);
      if (codePoint == ' ' || codePoint == '-') {
        chars[kept++] = '-';
      } else if (isWordPart(codePoint)) {
        kept += Character.toChars(codePoint, chars, kept);
      }
    }
    return new String(chars, 0, kept);
  }

  void reserve(String id) {
    repeats.putIfAbsent(id, 0);
  }

  String next(String text) {
    String slug = of(text);
    String id = slug;
    while (repeats.putIfAbsent(id, 0) != null) {
      id = slug + "-" + repeats.merge(slug, 1, Integer::sum);
    }
    return id;
  }

  private static boolean isWordPart(int codePoint) {
    if (codePoint >= 'a' && codePoint <= 'z') {
      return true;
    }
    return switch (Character.getType(codePoint)) {
      case Character.DECIMAL_DIGIT_NUMBER,
          Character.CONNECTOR_PUNCTUATION,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK ->
          true;
      case Character.FORMAT -> codePoint == NON_JOINER || codePoint == JOINER;
      default -> Character.isAlphabetic(codePoint);
    };
  }
}
