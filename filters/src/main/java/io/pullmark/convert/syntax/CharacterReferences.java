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

  /** Returns the entity by which authors know a char, or else its number. */
  public static String named(int codePoint) {
    return switch (codePoint) {
      case 0xA0 -> "&nbsp;";
      case 0xAD -> "&shy;";
      case 0x2002 -> "&ensp;";
      case 0x2003 -> "&emsp;";
      case 0x2009 -> "&thinsp;";
      case 0x200C -> "&zwnj;";
      case 0x200D -> "&zwj;";
      case 0x200E -> "&lrm;";
      case 0x200F -> "&rlm;";
      default -> of(codePoint);
    };
  }

  /**
   * Returns whether a char can't be seen, or told from a space, in an editor. A joiner after a char
   * beyond ASCII shapes an emoji or a word, and the ideographic space is plainly wide.
   */
  public static boolean isInvisible(CharSequence text, int at) {
    char c = text.charAt(at);
    boolean joiner = c == 0x200C || c == 0x200D;
    return c >= 0xA0 && mayBeInvisible(c) && !(joiner && at > 0 && text.charAt(at - 1) >= 0x80);
  }

  public static boolean mayBeInvisible(char c) {
    return c == 0xA0
        || c == 0xAD
        || c == 0x061C
        || (c >= 0x2000 && c <= 0x200F)
        || (c >= 0x2028 && c <= 0x202F)
        || (c >= 0x205F && c <= 0x206F)
        || c == 0xFEFF;
  }
}
