package io.pullmark.site.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the attributes of start tags and their places, so that all around them can stay as is. */
final class HtmlAttributes {
  /** An attribute whose value, with any quotes, runs from start to end. Names are lower case. */
  record Attribute(String element, String name, String value, int start, int end) {}

  /** A comment, script or style, in which nothing is a tag; or else the name of a start tag. */
  private static final Pattern OPENING =
      Pattern.compile(
          "<(?:!--.*?(?:-->|\\z)|(script|style)\\b.*?(?:</\\1|\\z)|([a-z][a-z0-9-]*+))",
          Pattern.DOTALL | Pattern.CASE_INSENSITIVE);

  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s++([^\\s=<>/]++)(?:\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|[^\\s\"'<>]++))?");

  private HtmlAttributes() {}

  static List<Attribute> in(String html) {
    List<Attribute> found = new ArrayList<>();
    Matcher opening = OPENING.matcher(html);
    Matcher attribute = ATTRIBUTE.matcher(html);
    for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at)) {
      if (isBare(html, at) || !opening.region(at, html.length()).lookingAt()) {
        at++;
        continue;
      }
      String element = opening.group(2);
      at = opening.end();
      while (element != null && attribute.region(at, html.length()).lookingAt()) {
        at = attribute.end();
        if (attribute.group(2) != null) {
          found.add(attribute(element, attribute));
        }
      }
    }
    return found;
  }

  /** Spares the patterns most tags: end tags, and short ones with no attributes. */
  private static boolean isBare(String html, int start) {
    int end = start + 1;
    int limit = Math.min(html.length() - 1, start + "style".length());
    while (end < limit && Character.isLetterOrDigit(html.charAt(end))) {
      end++;
    }
    return html.startsWith("/", start + 1) || html.startsWith(">", end);
  }

  static String quote(String value) {
    return '"' + value.replace("&", "&amp;").replace("\"", "&quot;") + '"';
  }

  private static Attribute attribute(String element, Matcher match) {
    String written = match.group(2);
    boolean quoted = written.startsWith("\"") || written.startsWith("'");
    String value = quoted ? written.substring(1, written.length() - 1) : written;
    return new Attribute(
        element.toLowerCase(Locale.ROOT),
        match.group(1).toLowerCase(Locale.ROOT),
        value.replace("&quot;", "\"").replace("&amp;", "&"),
        match.start(2),
        match.end(2));
  }
}
