package io.pullmark.model.reference;

import java.util.regex.Pattern;

/** How a model spells words. */
final class Words {
  private static final Pattern DOTTED = Pattern.compile("[\\p{L}\\p{Nd}]\\.\\p{L}{2}");
  private static final Pattern COMMON_DOMAIN =
      Pattern.compile("\\.(com|org|net|edu|gov)(?!\\p{L})");

  private Words() {}

  static String normalise(String word) {
    StringBuilder folded = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      folded.append(fold(word.charAt(i)));
    }
    String text = folded.toString();
    String lower = lowerCase(text);
    if (text.isEmpty()) {
      return "<noun>";
    } else if (text.contains("://")) {
      return "<url>";
    } else if (text.contains("@") && text.length() > 1) {
      return "<email>";
    } else if (lower.startsWith("www.")) {
      return "<url>";
    } else if (text.contains(".") && DOTTED.matcher(text).find()) {
      return COMMON_DOMAIN.matcher(lower).find() ? "<url>" : "<dotted>";
    }
    return text.length() > 31
        ? text.substring(0, 15) + "…" + text.substring(text.length() - 15)
        : text;
  }

  /** Char by char, so that the length stays the same. */
  static String lowerCase(String word) {
    StringBuilder lower = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      lower.append(Character.toLowerCase(word.charAt(i)));
    }
    return lower.toString();
  }

  static String shape(String word) {
    StringBuilder shape = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      char kind = Character.toLowerCase(c) != c ? 'X' : Character.isLetter(c) ? 'x' : c;
      if (i == 0 || shape.charAt(shape.length() - 1) != kind) {
        shape.append(kind);
      }
    }
    return shape.toString();
  }

  private static char fold(char c) {
    if (c <= ' ') {
      return '_';
    } else if (c >= '0' && c <= '9') {
      return '0';
    } else if (c == '‘' || c == '’') {
      return '\'';
    } else if (c == '“' || c == '”') {
      return '"';
    }
    return Character.isSurrogate(c) ? '\uFFFD' : c;
  }
}
