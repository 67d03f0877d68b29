package io.pullmark.text;

import static io.pullmark.text.Chars.END;
import static io.pullmark.text.Chars.NO_MATCH;

/**
 * Open and closing HTML tags (section 6.6).
 *
 * <p>Failed scans stay linear: a {@code <} outside quotes ends a scan, so scans overlap only while
 * each is in another of the three quoting states.
 */
public final class HtmlTags {
  /** The text ended in what could still become a tag. Like NO_MATCH, it is negative. */
  public static final int UNFINISHED = -2;

  private HtmlTags() {}

  /** Returns the position after the tag at the {@code <}, or NO_MATCH, or UNFINISHED. */
  public static int scan(char[] chars, int start) {
    boolean closing = chars[start + 1] == '/';
    int at = start + (closing ? 2 : 1);
    if (!Chars.isAsciiLetter(chars[at])) {
      return failure(chars, at);
    }
    while (Chars.isAsciiLetterOrDigit(chars[at]) || chars[at] == '-') {
      at++;
    }
    return closing ? expectClose(chars, Chars.skipWhitespace(chars, at)) : scanRest(chars, at);
  }

  /** Returns whether text is within a raw link after a tag, given whether it was before. */
  public static boolean leavesAnchorOpen(String tag, boolean wasOpen) {
    int name = tag.startsWith("</") ? 2 : 1;
    if (name + 1 >= tag.length()
        || (tag.charAt(name) | 0x20) != 'a'
        || !(tag.charAt(name + 1) == '>' || Chars.isSpaceTabOrNewline(tag.charAt(name + 1)))) {
      return wasOpen;
    }
    return name == 1 && mentionsHref(tag);
  }

  private static boolean mentionsHref(String tag) {
    for (int at = 0; at < tag.length(); at++) {
      if ((tag.charAt(at) | 0x20) == 'h' && tag.regionMatches(true, at, "href", 0, 4)) {
        return true;
      }
    }
    return false;
  }

  private static int scanRest(char[] chars, int afterName) {
    int end = afterName;
    while (end >= 0) {
      int at = Chars.skipWhitespace(chars, end);
      if (at == end || !isAttributeStart(chars[at])) {
        return expectClose(chars, chars[at] == '/' ? at + 1 : at);
      }
      end = scanAttribute(chars, at);
    }
    return end;
  }

  private static int scanAttribute(char[] chars, int start) {
    int end = start + 1;
    while (isAttributePart(chars[end])) {
      end++;
    }
    int equals = Chars.skipWhitespace(chars, end);
    return chars[equals] == '=' ? scanValue(chars, Chars.skipWhitespace(chars, equals + 1)) : end;
  }

  private static int scanValue(char[] chars, int start) {
    char quote = chars[start];
    int at = start;
    if (quote == '"' || quote == '\'') {
      do {
        at++;
      } while (chars[at] != quote && chars[at] != END);
      return chars[at] == END ? UNFINISHED : at + 1;
    }
    while (isUnquotedValuePart(chars[at])) {
      at++;
    }
    return at > start ? at : failure(chars, at);
  }

  private static int expectClose(char[] chars, int at) {
    return chars[at] == '>' ? at + 1 : failure(chars, at);
  }

  private static int failure(char[] chars, int at) {
    return chars[at] == END ? UNFINISHED : NO_MATCH;
  }

  private static boolean isAttributeStart(char c) {
    return Chars.isAsciiLetter(c) || c == '_' || c == ':';
  }

  private static boolean isAttributePart(char c) {
    return isAttributeStart(c) || Chars.isDigit(c) || c == '.' || c == '-';
  }

  private static boolean isUnquotedValuePart(char c) {
    return switch (c) {
      case ' ', '\t', '\n', '"', '\'', '=', '<', '>', '`', END -> false;
      default -> true;
    };
  }
}
