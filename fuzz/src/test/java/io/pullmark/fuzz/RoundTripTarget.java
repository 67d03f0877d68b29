package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;

import io.pullmark.Parser;
import io.pullmark.convert.MarkdownRenderer;
import io.pullmark.event.Event;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.options.Extension;
import io.pullmark.testkit.UnwritableMarkup;
import java.util.List;

/** Written Markdown renders to the HTML of its source, and writing it again changes nothing. */
final class RoundTripTarget {
  private RoundTripTarget() {}

  static void check(Input input) {
    Parser parser = input.parser().build();
    MarkdownRenderer markdown = MarkdownRenderer.of(parser.extensions());
    List<Event> source = parser.parse(input.text()).toList();
    String written = markdown.render(source.iterator());
    List<Event> read = parser.parse(written).toList();
    boolean dollars =
        parser.extensions().contains(Extension.MATH)
            || parser.extensions().contains(Extension.STRICT_MATH);
    if ((dollars && RoundTripLimits.hasDollarsThatMayPair(source))
        || UnwritableMarkup.isIn(source, parser)) {
      return;
    }

    requireSame(
        "the HTML of " + written,
        html(RoundTripLimits.withTabsAsWritten(source, read)),
        html(read));
    requireSame("writing it again", written, markdown.render(read.iterator()));
  }

  private static String html(List<Event> events) {
    return HtmlRenderer.standard().render(events.iterator());
  }
}
