package io.pullmark.filter;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.checks.SafeHtml;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.options.Extension;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.Invariants;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** All extensions, and all filters in any order. */
class FilterProperties {
  private static final Parser PARSER =
      Parser.builder()
          .enable(Extension.values())
          .disable(Extension.OLD_FOOTNOTES)
          .callbacks(new Callouts())
          .sourceSpans(true)
          .build();

  private static final List<String> FRAGMENTS =
      List.of(
          "\\ruby{",
          "\\ruby{ab}{c|<d>}",
          "}{",
          " :+1: ",
          "\n\n[TOC]\n\n",
          "\n> [!a]- ",
          "\n> [!\" onx=\"]\n",
          "](javascript:a)",
          "](JaVa&#83;cript:a)",
          "](<java\tscript:a>)",
          "](< data:a>)",
          "](&#1;vbscript:a)",
          "<javascript:a>",
          "[[javascript:a]]",
          "![[data:a]]",
          "\n[a]: javascript&colon;a\n",
          "\n# a {onclick=a STYLE=b ID=c #d .e href=javascript:a lang=f}\n",
          "\n# a {x\"onx=a}\n",
          "<script>",
          "<img src=x onerror=a>",
          "\n```\"><b \n",
          "\n[^\"><b>]: ",
          "[^\"><b>]",
          "\n::: spoiler <b>\n");

  @Provide
  Arbitrary<String> documents() {
    List<String> base = Documents.concat(Documents.COMMON_MARK, Documents.EXTENSIONS);
    return Documents.of(Documents.concat(base, Documents.concat(FRAGMENTS, FRAGMENTS)));
  }

  @Provide
  Arbitrary<EventFilter> pipelines() {
    return Arbitraries.<EventFilter>shuffle(
            new RubyFilter(),
            new EmojiFilter(),
            new HeadingIdFilter(),
            new TocFilter(),
            new FootnoteFilter(),
            new AbbreviationFilter(Map.of("a", "\"><b>", "TOC", "contents")),
            Filters.hardBreaks(),
            Filters.mergeText(),
            Filters.rewriteLinks(url -> url + "x"),
            Filters.rewriteImages(url -> url + "y"))
        .map(filters -> filters.stream().reduce(EventFilter::andThen).orElseThrow());
  }

  @Property(seed = "1", tries = 3_000)
  void eventsStayBalancedAndCodeMathsAndHtmlStayAsTheyAre(
      @ForAll("documents") String markdown, @ForAll("pipelines") EventFilter pipeline) {
    List<Event> before = PARSER.parse(markdown).toList();
    List<Event> after = Events.of(before).through(pipeline).toList();

    Invariants.assertBalanced(after);
    assertThat(after)
        .allMatch(
            event ->
                event.span().isNone() || new Span(0, markdown.length()).contains(event.span()));
    assertThat(verbatim(after)).containsExactlyInAnyOrderElementsOf(verbatim(before));
  }

  @Property(seed = "2", tries = 50)
  void aPipelinePullsOnlyALittleAhead(@ForAll("pipelines") EventFilter pipeline) {
    List<Event> pulled = new ArrayList<>();

    PARSER.parse("# a\nb\n\n".repeat(1_000)).filter(pulled::add).through(pipeline).next();

    assertThat(pulled).hasSizeLessThan(10);
  }

  @Property(seed = "3", tries = 6_000)
  void safeOutputHasOnlyAllowedElementsAttributesAndSchemes(
      @ForAll("documents") String markdown, @ForAll("pipelines") EventFilter pipeline) {
    String html =
        HtmlRenderer.of(HtmlConfig.safe()).render(PARSER.parse(markdown).through(pipeline));

    SafeHtml.assertHarmless(html);
  }

  @Property(seed = "4", tries = 2_000)
  void allowedHtmlIsSafeBeforeAndAfterTheOtherFilters(
      @ForAll("documents") String markdown,
      @ForAll("pipelines") EventFilter pipeline,
      @ForAll boolean first) {
    EventFilter allowed = new AllowedHtmlFilter();
    List<Event> events =
        PARSER
            .parse(markdown)
            .through(first ? allowed.andThen(pipeline) : pipeline.andThen(allowed))
            .toList();
    Invariants.assertBalanced(events);
    SafeHtml.assertHarmless(HtmlRenderer.of(HtmlConfig.safe()).render(events.iterator()), true);
  }

  private static List<Event> verbatim(List<Event> events) {
    return events.stream().filter(Invariants::isVerbatim).toList();
  }
}
