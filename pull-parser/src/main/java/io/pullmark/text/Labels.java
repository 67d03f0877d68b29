package io.pullmark.text;

import static io.pullmark.text.Chars.END;
import static io.pullmark.text.Chars.NO_MATCH;

import java.util.Locale;

/** Link labels (section 6.3): where one ends, and the key under which equal ones match. */
public final class Labels {
  public static final int MAX_LENGTH = 999;

  /** Folds to itself, though its upper case is the same {@code I} as that of {@code i}. */
  private static final int DOTLESS_I = 0x131;

  private Labels() {}

  /** Returns the position after the {@code ]} of the label that opens here, or NO_MATCH. */
  public static int scan(char[] chars, int bracket) {
    if (chars[bracket] != '[') {
      return NO_MATCH;
    }
    boolean blank = true;
    int limit = bracket + 1 + MAX_LENGTH;
    for (int at = bracket + 1; at <= limit; at++) {
      char c = chars[at];
      if (c == ']') {
        return blank ? NO_MATCH : at + 1;
      } else if (c == '[' || c == END) {
        return NO_MATCH;
      } else if (Escapes.isEscape(chars, at)) {
        at++;
      } else if (Character.isHighSurrogate(c) && Character.isLowSurrogate(chars[at + 1])) {
        limit++;
      }
      blank &= Chars.isSpaceTabOrNewline(c);
    }
    return NO_MATCH;
  }

  /** Returns the label case-folded, trimmed, and with each run of whitespace as one space. */
  public static String key(String label) {
    return isKey(label) ? label : normalize(label);
  }

  private static boolean isKey(String label) {
    char previous = ' ';
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c < ' ' || c >= 0x80 || (c >= 'A' && c <= 'Z') || (c == ' ' && previous == ' ')) {
        return false;
      }
      previous = c;
    }
    return previous != ' ';
  }

  private static String normalize(String label) {
    StringBuilder key = new StringBuilder(label.length());
    boolean spaceDue = false;
    int at = 0;
    while (at < label.length()) {
      int codePoint = label.codePointAt(at);
      at += Character.charCount(codePoint);
      if (Chars.isSpaceTabOrNewline(codePoint)) {
        spaceDue = key.length() > 0;
        continue;
      }
      if (spaceDue) {
        key.append(' ');
        spaceDue = false;
      }
      appendFolded(key, codePoint);
    }
    return key.toString();
  }

  /**
   * Going down, up and down in case puts code points in the same classes as Unicode's full case
   * folding does: {@code ẞ}, {@code ß} and {@code SS} all become {@code ss}.
   */
  private static void appendFolded(StringBuilder key, int codePoint) {
    if (codePoint < 0x80) {
      key.append((char) Character.toLowerCase(codePoint));
    } else if (codePoint == DOTLESS_I || Character.getType(codePoint) == Character.OTHER_LETTER) {
      key.appendCodePoint(codePoint);
    } else {
      String lower = Character.toString(codePoint).toLowerCase(Locale.ROOT);
      key.append(lower.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
    }
  }
}
