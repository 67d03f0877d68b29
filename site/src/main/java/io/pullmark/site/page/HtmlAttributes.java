package io.pullmark.site.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds the attributes of start tags and their places, so that all around them can stay as is. */
public final class HtmlAttributes {
  /** An attribute whose value, with any quotes, runs from start to end. Names are lower case. */
  public record Attribute(String element, String name, String value, int start, int end) {}

  private HtmlAttributes() {}

  /**
   * Returns the attributes that have one of some names. It reads every page, so without regexes.
   */
  public static List<Attribute> in(String html, String... names) {
    List<Attribute> found = new ArrayList<>();
    int at = html.indexOf('<');
    while (at >= 0) {
      int start = at + 1;
      int end = endOfElementName(html, start);
      if (html.startsWith("!--", start)) {
        at = after(html, "-->", start + 3);
      } else if (is("script", html, start, end) || is("style", html, start, end)) {
        at = after(html, "</" + html.substring(start, end), end); // Nothing in them is a tag.
      } else {
        at = end > start ? readAttributes(html, start, end, names, found) : start;
      }
      at = html.indexOf('<', at);
    }
    return found;
  }

  /** Returns where the attributes end. A quote can be unclosed only once, so this stays linear. */
  private static int readAttributes(
      String html, int element, int elementEnd, String[] names, List<Attribute> found) {
    int at = elementEnd;
    while (true) {
      int name = afterSpaces(html, at);
      int nameEnd = endOfWord(html, name, "=<>/");
      if (name == at || nameEnd == name) {
        return at;
      }
      at = nameEnd;
      int equals = afterSpaces(html, nameEnd);
      if (html.startsWith("=", equals)) {
        int start = afterSpaces(html, equals + 1);
        boolean quoted = html.startsWith("\"", start) || html.startsWith("'", start);
        int end =
            quoted
                ? html.indexOf(html.charAt(start), start + 1) + 1
                : endOfWord(html, start, "\"'<>");
        if (end > start) {
          at = end;
          for (String wanted : names) {
            if (is(wanted, html, name, nameEnd)) {
              String value =
                  quoted ? html.substring(start + 1, end - 1) : html.substring(start, end);
              found.add(
                  new Attribute(
                      html.substring(element, elementEnd).toLowerCase(Locale.ROOT),
                      wanted,
                      value.replace("&quot;", "\"").replace("&amp;", "&"),
                      start,
                      end));
            }
          }
        }
      }
    }
  }

  public static String quote(String value) {
    return '"' + value.replace("&", "&amp;").replace("\"", "&quot;") + '"';
  }

  private static boolean is(String word, String html, int start, int end) {
    return end - start == word.length() && html.regionMatches(true, start, word, 0, word.length());
  }

  private static int after(String html, String closer, int from) {
    for (int at = from; at < html.length(); at++) {
      if (html.regionMatches(true, at, closer, 0, closer.length())) {
        return at + closer.length();
      }
    }
    return html.length();
  }

  private static int endOfElementName(String html, int start) {
    int at = start;
    for (; at < html.length(); at++) {
      char c = html.charAt(at);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!letter && (at == start || !((c >= '0' && c <= '9') || c == '-'))) {
        break;
      }
    }
    return at;
  }

  private static int endOfWord(String html, int start, String stops) {
    int at = start;
    while (at < html.length() && !isSpace(html.charAt(at)) && stops.indexOf(html.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  private static int afterSpaces(String html, int start) {
    int at = start;
    while (at < html.length() && isSpace(html.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }
}
