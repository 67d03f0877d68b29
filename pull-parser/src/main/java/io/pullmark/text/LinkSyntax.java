package io.pullmark.text;

import static io.pullmark.text.Chars.END;
import static io.pullmark.text.Chars.NO_MATCH;

/** Link destinations and titles (section 6.3), in inline links and definitions alike. */
public final class LinkSyntax {
  /** The spec allows a bound. With it, each char is part of at most this many failed scans. */
  private static final int MAX_PARENTHESIS_DEPTH = 32;

  /** Whether a char can do more than lengthen a bare destination. It has an entry for each. */
  private static final boolean[] ENDS_RUN = new boolean[Character.MAX_VALUE + 1];

  static {
    for (char c = 0; c < 128; c++) {
      ENDS_RUN[c] = c <= ' ' || c == 0x7F || c == '(' || c == ')' || c == '\\';
    }
  }

  private LinkSyntax() {}

  /** Returns the end of the destination at {@code start}, which may be empty, or NO_MATCH. */
  public static int scanDestination(char[] chars, int start) {
    return chars[start] == '<' ? scanBracketed(chars, start) : scanBare(chars, start);
  }

  /** Returns the position after the title that opens at {@code start}, or NO_MATCH. */
  public static int scanTitle(char[] chars, int start) {
    char opener = chars[start];
    if (opener != '"' && opener != '\'' && opener != '(') {
      return NO_MATCH;
    }
    char closer = opener == '(' ? ')' : opener;
    for (int at = start + 1; ; at++) {
      char c = chars[at];
      if (c == closer) {
        return at + 1;
      } else if (c == opener || c == END) {
        return NO_MATCH;
      } else if (Escapes.isEscape(chars, at)) {
        at++;
      }
    }
  }

  /** Returns the end of what began, at a position, as {@code (url "title")}, or NO_MATCH. */
  public static int scanTarget(char[] chars, int start) {
    int end = scanDestination(chars, Chars.skipWhitespace(chars, start));
    if (end == NO_MATCH) {
      return NO_MATCH;
    }
    int at = Chars.skipWhitespace(chars, end);
    int titleEnd = at > end ? scanTitle(chars, at) : NO_MATCH;
    at = titleEnd == NO_MATCH ? at : Chars.skipWhitespace(chars, titleEnd);
    return chars[at] == ')' ? at + 1 : NO_MATCH;
  }

  /** Returns whether the text ends within what began, at a position, as {@code (url "title")}. */
  public static boolean isUnfinishedTarget(char[] chars, int start) {
    int at = Chars.skipWhitespace(chars, start);
    int end = scanDestination(chars, at);
    if (end == NO_MATCH) {
      return reachesEnd(chars, at + 1, chars[at] == '<' ? "<\n" : " \t\n]");
    }
    at = Chars.skipWhitespace(chars, end);
    if (at > end && (chars[at] == '"' || chars[at] == '\'' || chars[at] == '(')) {
      end = scanTitle(chars, at);
      if (end == NO_MATCH) {
        return chars[at] != '(' || reachesEnd(chars, at + 1, "(");
      }
      at = Chars.skipWhitespace(chars, end);
    }
    return chars[at] == END;
  }

  private static boolean reachesEnd(char[] chars, int from, String stops) {
    int at = from;
    while (chars[at] != END && stops.indexOf(chars[at]) < 0) {
      at++;
    }
    return chars[at] == END;
  }

  private static int scanBracketed(char[] chars, int start) {
    for (int at = start + 1; ; at++) {
      char c = chars[at];
      if (c == '>') {
        return at + 1;
      } else if (c == '<' || c == '\n' || c == END) {
        return NO_MATCH;
      } else if (Escapes.isEscape(chars, at)) {
        at++;
      }
    }
  }

  private static int scanBare(char[] chars, int start) {
    int depth = 0;
    for (int at = start; ; at++) {
      while (at < chars.length && !ENDS_RUN[chars[at]]) {
        at++;
      }
      char c = chars[at];
      if (c <= ' ' || c == 0x7F) {
        return depth == 0 ? at : NO_MATCH;
      } else if (c == '(') {
        if (++depth > MAX_PARENTHESIS_DEPTH) {
          return NO_MATCH;
        }
      } else if (c == ')') {
        if (depth-- == 0) {
          return at;
        }
      } else if (Escapes.isEscape(chars, at)) {
        at++;
      }
    }
  }
}
