package io.pullmark.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.HtmlWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class FiltersTest {
  private static final EventFilter NONE = events -> events;

  @Test
  void rewritingTextTouchesOnlyProse() {
    EventFilter upper =
        Filters.rewriteText(text -> List.of(new Event.Text(text.text().toUpperCase(Locale.ROOT))));
    String verbatim = " `b` $c$ <i> <ab:d> www.e.fg\n\n    h";

    assertThat(Html.of("*a*" + verbatim, upper)).isEqualTo(Html.of("*A*" + verbatim, NONE));
  }

  @Test
  void aWriterMayPullFromFilteredEvents() {
    Events events = Parser.commonMark().parse("# *a* b").through(new HeadingIdFilter());
    Supplier<Event> hidden = events::next;
    class Measuring extends HtmlWriter {
      @Override
      protected void startEmphasis(Tag.Emphasis emphasis) {
        writeRaw("<em>" + ((Event.Text) hidden.get()).length());
      }
    }

    assertThat(HtmlRenderer.standard().withWriter(Measuring::new).render(events))
        .isEqualTo("<h1 id=\"a-b\"><em>1</em> b</h1>\n");
  }

  @Test
  void aFiltersFunctionMayPullFromItsSource() {
    Events source = Parser.commonMark().parse("a [b](c) d");
    EventFilter taking = Filters.rewriteLinks(url -> url + ((Event.Text) source.next()).text());

    assertThat(HtmlRenderer.standard().render(source.through(taking)))
        .isEqualTo("<p>a <a href=\"cb\"></a> d</p>\n");
  }

  @Test
  void innerElementsAreReplacedFirst() {
    EventFilter counting =
        Filters.replaceElements(
            tag -> tag instanceof Tag.Emphasis,
            (start, content) -> List.of(new Event.Text("(" + content.size() + ")")));

    assertThat(Html.of("*a _b **c**_* d", counting)).isEqualTo("<p>(2) d</p>");
  }

  @Test
  void linksAndImagesAreRewrittenApart() {
    assertThat(
            Html.of(
                "[![a](i)](l)",
                Filters.rewriteLinks(url -> url + ".html")
                    .andThen(Filters.rewriteImages(url -> "/" + url))))
        .isEqualTo("<p><a href=\"l.html\"><img src=\"/i\" alt=\"a\" /></a></p>");
  }

  @Test
  void softBreaksCanBecomeHard() {
    assertThat(Html.of("a\nb", Filters.hardBreaks())).isEqualTo("<p>a<br />b</p>");
  }

  @Test
  void mergedTextCoversTheSpansOfItsParts() {
    Events parts =
        Events.of(
            new Event.Text("a", new Span(1, 2)),
            new Event.Text("b"),
            new Event.Text("c", new Span(4, 5)),
            new Event.Rule(),
            new Event.Text(""));

    assertThat(parts.through(Filters.mergeText()).toList())
        .containsExactly(new Event.Text("abc", new Span(1, 5)), new Event.Rule());
  }

  @Test
  void abbreviationsAreWholeWordsAndTheLongestWins() {
    EventFilter filter = new AbbreviationFilter(Map.of("C", "\"C\"", "C++", "more"));

    assertThat(Html.of("C++ Cの CD `C`", filter))
        .isEqualTo(
            "<p><abbr title=\"more\">C++</abbr> <abbr title=\"&quot;C&quot;\">C</abbr>の CD <code>C</code></p>");
  }

  @Test
  void calloutsHaveAnyTypeATitleAndMayFold() {
    assertThat(Html.of("> [!My Type|wide]\n> a", NONE))
        .isEqualTo(
            "<blockquote class=\"callout callout-my-type\"><p class=\"markdown-alert-title\">My type</p><p>a</p></blockquote>");
    assertThat(Html.of("> [!faq]- *Why?*\n> a", NONE))
        .isEqualTo(
            "<details class=\"callout callout-faq\"><summary class=\"markdown-alert-title\"><em>Why?</em></summary><p>a</p></details>");
    assertThat(Html.of("> [!faq]+", NONE))
        .startsWith("<details class=\"callout callout-faq\" open=\"\">")
        .contains(">Faq<");
  }

  @Test
  void aBadgeOrALinkIsNoCallout() {
    assertThat(Html.of("> [![a](i)](l)\n\n> [!a](l)", NONE))
        .doesNotContain("callout")
        .contains("<img", "!a</a>");
  }

  @Test
  void footnotesGatherAtTheEndInOrderOfUse() {
    assertThat(
            Html.of(
                    "[^u]: unused\n[^a]: A[^c]\n[^c]: > C\n\nx[^b][^a][^b]\n\n[^b]: B",
                    new FootnoteFilter())
                .replace("\uFE0E", ""))
        .isEqualTo(
            """
            <p>x<sup class="footnote-reference" id="fnref:1"><a href="#fn:1">1</a></sup>\
            <sup class="footnote-reference" id="fnref:2"><a href="#fn:2">2</a></sup>\
            <sup class="footnote-reference" id="fnref:1:2"><a href="#fn:1">1</a></sup></p>\
            <section class="footnotes"><ol>\
            <li id="fn:1"><p>B <a href="#fnref:1" class="footnote-backref">↩</a> \
            <a href="#fnref:1:2" class="footnote-backref">↩2</a></p></li>\
            <li id="fn:2"><p>A<sup class="footnote-reference" id="fnref:3"><a href="#fn:3">3</a></sup> \
            <a href="#fnref:2" class="footnote-backref">↩</a></p></li>\
            <li id="fn:3"><blockquote><p>C</p></blockquote>\
            <p><a href="#fnref:3" class="footnote-backref">↩</a></p></li>\
            <li id="fn:4"><p>unused</p></li></ol></section>\
            """);
    assertThat(Html.of("a", new FootnoteFilter())).isEqualTo("<p>a</p>");
  }

  @Test
  void aLaterFilterLeavesTheEventsThatItWasGivenAsTheyAre() {
    Iterator<Event> merged = Filters.mergeText().apply(Parser.commonMark().parse("a\nb"));
    Filters.hardBreaks().apply(merged);

    assertThat(HtmlRenderer.standard().render(merged)).isEqualTo("<p>a\nb</p>\n");
  }

  @Test
  void aReplacerMayAskItsSourceOrItsOutputForMore() {
    List<Events> iterators = new ArrayList<>(List.of(Html.PARSER.parse("# a\n\nb\n\n# c")));
    EventFilter marksLast =
        Filters.replaceElements(
            tag -> tag instanceof Tag.Heading,
            (start, content) ->
                List.of(
                    new Event.Text(iterators.stream().map(Events::hasNext).toList().toString())));
    iterators.add(iterators.get(0).through(marksLast.andThen(new RubyFilter())));

    assertThat(HtmlRenderer.standard().render(iterators.get(1)))
        .isEqualTo("[true, true]\n<p>b</p>\n[false, false]");
  }

  @Test
  void theBalanceCheckPassesBalancedEventsOn() {
    assertThat(Html.of("> *a* `b`", Filters.checkBalance()))
        .isEqualTo("<blockquote><p><em>a</em> <code>b</code></p></blockquote>");
  }

  @Test
  void theBalanceCheckNamesTheFirstEventWithoutAPartner() {
    Event start = new Event.Start(new Tag.Emphasis('*'));
    Event end = new Event.End(new Tag.Emphasis('*'));
    Event otherEnd = new Event.End(new Tag.Emphasis('_'));

    assertThatThrownBy(Events.of(start, end, end).through(Filters.checkBalance())::toList)
        .hasMessage("End(Emphasis[marker=*]) (event 3) has no start");
    assertThatThrownBy(Events.of(start, start, end).through(Filters.checkBalance())::toList)
        .hasMessage("Start(Emphasis[marker=*]) (event 1) has no end");
    assertThatThrownBy(Events.of(start, otherEnd, end).through(Filters.checkBalance())::toList)
        .hasMessage(
            "End(Emphasis[marker=_]) (event 2) doesn't match Start(Emphasis[marker=*]) (event 1)");
  }
}
