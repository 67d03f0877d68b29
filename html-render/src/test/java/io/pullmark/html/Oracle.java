package io.pullmark.html;

import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** commonmark-java, as a second opinion. */
final class Oracle {
  private static final Parser PARSER = Parser.builder().build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().percentEncodeUrls(true).build();

  private Oracle() {}

  static String render(String markdown) {
    return RENDERER.render(PARSER.parse(markdown));
  }
}
