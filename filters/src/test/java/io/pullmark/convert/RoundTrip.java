package io.pullmark.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.html.HtmlRenderer;

/** The promise of {@link MarkdownRenderer}, as a check. */
final class RoundTrip {
  private RoundTrip() {}

  /** Returns the Markdown as written back, which must mean the same and be written back as is. */
  static String check(MarkdownRenderer renderer, Parser parser, String markdown) {
    String written = renderer.render(parser.parse(markdown));
    assertThat(html(parser, written)).as("HTML of%n%s", written).isEqualTo(html(parser, markdown));
    assertThat(renderer.render(parser.parse(written))).as("written again").isEqualTo(written);
    return written;
  }

  static String html(Parser parser, String markdown) {
    return HtmlRenderer.standard().render(parser.parse(markdown));
  }
}
