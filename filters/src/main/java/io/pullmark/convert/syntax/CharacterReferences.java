package io.pullmark.convert.syntax;

import io.pullmark.text.Chars;

/** Entity and numeric character references (section 2.5). */
public final class CharacterReferences {
  private CharacterReferences() {}

  /** Returns whether an ampersand starts what has the form of a character reference. */
  public static boolean startsAt(CharSequence text, int ampersand) {
    int start = ampersand + 1;
    if (start < text.length() && text.charAt(start) == '#') {
      start++;
    }
    int end = start;
    while (end < text.length() && Chars.isAsciiLetterOrDigit(text.charAt(end))) {
      end++;
    }
    return end > start && end < text.length() && text.charAt(end) == ';';
  }

  public static String of(int codePoint) {
    return "&#" + codePoint + ";";
  }
}
