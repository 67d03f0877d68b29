package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;

import io.pullmark.Parser;
import io.pullmark.convert.MarkdownRenderer;
import io.pullmark.convert.MarkdownRewriter;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.filter.Filters;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.testkit.RandomFilter;
import java.util.List;

/** Rewritten Markdown renders as the filtered events do, wherever Markdown can express those. */
final class RewriteTarget {
  private RewriteTarget() {}

  static void check(Input input) {
    Parser parser = input.parser().build();
    String source = input.text();
    MarkdownRewriter rewriter = MarkdownRewriter.of(parser);
    requireSame(
        "a filter that changes nothing", source, rewriter.rewrite(source, Filters.mergeText()));

    EventFilter filter = new RandomFilter(input.choices(), 2 + input.choice(0, 3));
    List<Event> filtered = parser.parse(source).through(filter).toList();
    String wanted = HtmlRenderer.standard().render(filtered.iterator());
    String rewritten = rewriter.rewrite(source, filter);
    String respelt = MarkdownRenderer.of(parser.extensions()).render(filtered.iterator());
    if (html(parser, respelt).equals(wanted)) {
      requireSame("the HTML of " + rewritten, wanted, html(parser, rewritten));
    }
  }

  private static String html(Parser parser, String markdown) {
    return HtmlRenderer.standard().render(parser.parse(markdown));
  }
}
