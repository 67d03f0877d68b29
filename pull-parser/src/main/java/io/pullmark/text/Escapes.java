package io.pullmark.text;

import static io.pullmark.text.Chars.NO_MATCH;

/** Resolves backslash escapes and entities in destinations, titles and info strings. */
public final class Escapes {
  private Escapes() {}

  /** Returns whether a backslash at {@code at} escapes the char after it (section 2.4). */
  public static boolean isEscape(char[] chars, int at) {
    return chars[at] == '\\' && Chars.isAsciiPunctuation(chars[at + 1]);
  }

  public static String resolve(char[] chars, int start, int end) {
    String written = start == end ? "" : new String(chars, start, end - start);
    if (written.indexOf('\\') < 0 && written.indexOf('&') < 0) {
      return written;
    }
    return appendResolved(new StringBuilder(end - start), chars, start, end).toString();
  }

  private static StringBuilder appendResolved(StringBuilder out, char[] chars, int start, int end) {
    int at = start;
    while (at < end) {
      int referenceEnd = chars[at] == '&' ? Entities.scan(chars, at) : NO_MATCH;
      String decoded =
          referenceEnd != NO_MATCH && referenceEnd <= end
              ? Entities.decode(chars, at, referenceEnd)
              : null;
      if (decoded != null) {
        out.append(decoded);
        at = referenceEnd;
      } else {
        if (at + 1 < end && isEscape(chars, at)) {
          at++;
        }
        out.append(chars[at++]);
      }
    }
    return out;
  }
}
