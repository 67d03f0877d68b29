package io.pullmark.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.RandomFilter;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MarkdownRewriterProperties {
  @Provide
  Arbitrary<String> documents() {
    return Documents.any();
  }

  @Provide
  Arbitrary<Parser> parsers() {
    return Documents.parsers();
  }

  /** Events that the whole writer can't spell, such as a link within a link, are left out. */
  @Property(seed = "1", tries = 3_000)
  void resultRendersAsTheFilteredEventsDo(
      @ForAll("documents") String markdown, @ForAll("parsers") Parser parser, @ForAll long seed) {
    EventFilter filter = new RandomFilter(seed, 4);
    List<Event> filtered = parser.parse(markdown).through(filter).toList();
    String wanted = HtmlRenderer.standard().render(filtered.iterator());
    String respelt = MarkdownRenderer.of(parser.extensions()).render(filtered.iterator());
    String rewritten = MarkdownRewriter.of(parser).rewrite(markdown, filter);

    Assume.that(RoundTrip.html(parser, respelt).equals(wanted));
    assertThat(RoundTrip.html(parser, rewritten)).as("HTML of%n%s", rewritten).isEqualTo(wanted);
  }

  @Property(seed = "2", tries = 1_000)
  void editsAreInOrderAndMakeTheResult(
      @ForAll("documents") String markdown, @ForAll("parsers") Parser parser, @ForAll long seed) {
    MarkdownRewriter rewriter = MarkdownRewriter.of(parser);
    EventFilter filter = new RandomFilter(seed, 3);
    StringBuilder edited = new StringBuilder();
    int done = 0;
    for (MarkdownRewriter.Edit edit : rewriter.edits(markdown, filter)) {
      edited.append(markdown, done, (int) edit.span().start()).append(edit.replacement());
      done = (int) edit.span().end();
    }

    assertThat(edited + markdown.substring(done)).isEqualTo(rewriter.rewrite(markdown, filter));
  }

  @Property(seed = "3", tries = 1_000)
  void equalEventsWithoutSpansChangeNothing(
      @ForAll("documents") String markdown, @ForAll("parsers") Parser parser) {
    Parser plain = parser.toBuilder().sourceSpans(false).build();

    assertThat(MarkdownRewriter.of(parser).edits(markdown, events -> plain.parse(markdown)))
        .isEmpty();
  }
}
