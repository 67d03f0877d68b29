package io.pullmark.filter;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.checks.SafeHtml;
import io.pullmark.convert.MarkdownRenderer;
import io.pullmark.event.Event;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.testkit.HtmlFragments;
import io.pullmark.testkit.Invariants;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Badly nested HTML among Markdown, through the filter for allowed HTML. */
class AllowedHtmlProperties {
  @Property(seed = "1", tries = 3_000, shrinking = ShrinkingMode.OFF)
  void eventsBalanceAndHoldNothingRawOrHarmful(@ForAll long seed) {
    List<Event> events = filtered(HtmlFragments.document(seed));

    Invariants.assertBalanced(events);
    assertThat(events).noneMatch(e -> e instanceof Event.Html || e instanceof Event.InlineHtml);
    SafeHtml.assertHarmless(html(events), true);
  }

  @Property(seed = "2", tries = 3_000, shrinking = ShrinkingMode.OFF)
  void markdownOutputGivesTheSameHtml(@ForAll long seed) {
    String markdown = HtmlFragments.document(seed);
    List<Event> events = filtered(markdown);

    String written = MarkdownRenderer.standard().render(events.iterator());

    assertThat(html(filtered(written))).as(markdown).isEqualTo(html(events));
  }

  private static List<Event> filtered(String markdown) {
    return Parser.gfm().parse(markdown).through(new AllowedHtmlFilter()).toList();
  }

  private static String html(List<Event> events) {
    return HtmlRenderer.of(HtmlConfig.safe()).render(events.iterator());
  }
}
