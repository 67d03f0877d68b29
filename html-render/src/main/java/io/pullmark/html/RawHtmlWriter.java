package io.pullmark.html;

import io.pullmark.html.HtmlConfig.RawHtml;
import java.util.List;

/** Writes the document's raw HTML in the way that the settings say. */
final class RawHtmlWriter {
  /** The tags that change how the HTML after them is read (GFM section 6.11). */
  private static final List<String> FILTERED =
      List.of(
          "title",
          "textarea",
          "style",
          "xmp",
          "iframe",
          "noembed",
          "noframes",
          "script",
          "plaintext");

  private RawHtmlWriter() {}

  static void writeBlock(String html, RawHtml mode, Markup markup, Output out) {
    if (mode == RawHtml.ESCAPE) {
      markup.startBlock(HtmlElement.P);
      out.writeEscaped(html.endsWith("\n") ? html.substring(0, html.length() - 1) : html);
      markup.endBlock(HtmlElement.P);
    } else if (mode != RawHtml.DROP) {
      startBlock(html.isEmpty() ? '\n' : html.charAt(0), markup, out);
      writeInline(html, mode, out);
    }
  }

  /** Starts a line, but indented HTML is set off from a tag before it by its own whitespace. */
  static void startBlock(char first, Markup markup, Output out) {
    if (first != ' ' || out.lastChar() != '>') {
      markup.line();
    }
  }

  static void writeInline(String html, RawHtml mode, Output out) {
    switch (mode) {
      case PASS -> out.write(html);
      case ESCAPE -> out.writeEscaped(html);
      case FILTER -> writeFiltered(html, out);
      case DROP -> {}
    }
  }

  private static void writeFiltered(String html, Output out) {
    int written = 0;
    for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at + 1)) {
      if (isFiltered(html, html.startsWith("/", at + 1) ? at + 2 : at + 1)) {
        out.write(html, written, at);
        out.write("&lt;");
        written = at + 1;
      }
    }
    out.write(html, written, html.length());
  }

  private static boolean isFiltered(String html, int nameStart) {
    for (String name : FILTERED) {
      int end = nameStart + name.length();
      if (html.regionMatches(true, nameStart, name, 0, name.length())
          && (end == html.length() || " \t\n\f/>".indexOf(html.charAt(end)) >= 0)) {
        return true;
      }
    }
    return false;
  }
}
