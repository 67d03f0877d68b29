package io.pullmark.filter.html;

import io.pullmark.text.Chars;
import io.pullmark.text.Entities;
import io.pullmark.text.HtmlTags;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An open or closing tag (section 6.6), with names in lower case and values decoded. */
public record HtmlTag(
    String name, boolean closing, boolean selfClosing, Map<String, String> attributes, int end) {

  /** Returns the tag that a text starts with, if any. */
  public static @Nullable HtmlTag of(String html) {
    return html.startsWith("<") ? at(terminated(html), 0) : null;
  }

  static char[] terminated(String html) {
    return (html.replace(Chars.END, '\uFFFD') + Chars.END).toCharArray();
  }

  /** Returns the tag at a {@code <}, if it is one. */
  static @Nullable HtmlTag at(char[] chars, int start) {
    int end = HtmlTags.scan(chars, start);
    if (end < 0) {
      return null;
    }
    boolean closing = chars[start + 1] == '/';
    int nameStart = start + (closing ? 2 : 1);
    int nameEnd = find(chars, nameStart, " \t\n/>");
    Map<String, String> attributes = new LinkedHashMap<>();
    int at = Chars.skipWhitespace(chars, nameEnd);
    while (chars[at] != '/' && chars[at] != '>') {
      at = Chars.skipWhitespace(chars, readAttribute(chars, at, attributes));
    }
    return new HtmlTag(
        lower(chars, nameStart, nameEnd), closing, chars[at] == '/', attributes, end);
  }

  /** As in a browser, the first of two attributes with one name counts. */
  private static int readAttribute(char[] chars, int start, Map<String, String> attributes) {
    int end = find(chars, start, " \t\n/>=");
    String name = lower(chars, start, end);
    String value = "";
    int equals = Chars.skipWhitespace(chars, end);
    if (chars[equals] == '=') {
      int at = Chars.skipWhitespace(chars, equals + 1);
      int quote = chars[at] == '"' || chars[at] == '\'' ? 1 : 0;
      int valueEnd = find(chars, at + quote, quote == 1 ? String.valueOf(chars[at]) : " \t\n>");
      value = decode(chars, at + quote, valueEnd);
      end = valueEnd + quote;
    }
    attributes.putIfAbsent(name, value);
    return end;
  }

  /** Returns a range with its character references decoded. */
  static String decode(char[] chars, int start, int end) {
    StringBuilder text = new StringBuilder(end - start);
    for (int at = start; at < end; ) {
      int after = chars[at] == '&' ? Entities.scan(chars, at) : -1;
      String decoded = after < 0 ? null : Entities.decode(chars, at, after);
      if (decoded == null) {
        text.append(chars[at++]);
      } else {
        text.append(decoded);
        at = after;
      }
    }
    return text.toString();
  }

  private static int find(char[] chars, int start, String delimiters) {
    int at = start;
    while (delimiters.indexOf(chars[at]) < 0) {
      at++;
    }
    return at;
  }

  private static String lower(char[] chars, int start, int end) {
    return new String(chars, start, end - start).toLowerCase(Locale.ROOT);
  }
}
