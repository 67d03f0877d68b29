package io.pullmark.filter;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Makes the ids of one document as GitHub does, each different from those before it. */
final class Slugs {
  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;

  /** For each id in use, the last number that was added to it. Counting on keeps repeats linear. */
  private final Map<String, Integer> repeats = new HashMap<>();

  static String of(String text) {
    StringBuilder slug = new StringBuilder(text.length());
    String lower = text.toLowerCase(Locale.ROOT);
    for (int at = 0; at < lower.length(); at += Character.charCount(lower.codePointAt(at))) {
      int codePoint = lower.codePointAt(at);
      if (codePoint == ' ' || codePoint == '-') {
        slug.append('-');
      } else if (isWordPart(codePoint)) {
        slug.appendCodePoint(codePoint);
      }
    }
    return slug.toString();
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
