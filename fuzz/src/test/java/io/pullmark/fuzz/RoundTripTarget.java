package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;

import io.pullmark.Parser;
import io.pullmark.convert.MarkdownRenderer;
import io.pullmark.html.HtmlRenderer;

/** Written Markdown renders to the HTML of its source, and writing it again changes nothing. */
final class RoundTripTarget {
  private RoundTripTarget() {}

  static void check(Input input) {
    Parser parser = input.parser().build();
    MarkdownRenderer markdown = MarkdownRenderer.of(parser.extensions());
    String source = input.text();
    String written = markdown.render(parser.parse(source));

    requireSame("the HTML of " + written, html(parser, source), html(parser, written));
    requireSame("writing it again", written, markdown.render(parser.parse(written)));
  }

  private static String html(Parser parser, String markdown) {
    return HtmlRenderer.standard().render(parser.parse(markdown));
  }
}
