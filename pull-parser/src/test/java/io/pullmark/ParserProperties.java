package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.Invariants;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What holds for any document under any set of extensions. */
class ParserProperties {
  private static final Arbitrary<Parser> PARSERS = Documents.parsers();

  @Provide
  Arbitrary<String> documents() {
    return Documents.any();
  }

  @Provide
  Arbitrary<Parser> parsers() {
    return PARSERS;
  }

  /** A parser uses the same engine again for short texts, and no state may be left in it. */
  @Property(seed = "1", tries = 5_000)
  void aDocumentDoesNotDependOnTheOneBefore(
      @ForAll("parsers") Parser parser,
      @ForAll("documents") String before,
      @ForAll("documents") String markdown) {
    Events ended = parser.parse(before);
    ended.forEachRemaining(event -> {});
    Events events = parser.parse(markdown);

    assertThat(ended.hasNext()).isFalse();
    assertThat(events.toList()).isEqualTo(parser.toBuilder().build().parse(markdown).toList());
  }

  @Property(seed = "1", tries = 15_000)
  void eventsAreWellFormed(@ForAll("parsers") Parser parser, @ForAll("documents") String markdown) {
    List<Event> events = parser.parse(markdown).toList();

    Invariants.assertBalanced(events);
    Invariants.assertTextsAreWhole(events);
    Invariants.assertSpansNest(events, markdown.length());
  }

  @Property(seed = "2", tries = 2_000)
  void anyCharsAreADocument(@ForAll("parsers") Parser parser, @ForAll String markdown) {
    Invariants.assertSpansNest(parser.parse(markdown).toList(), markdown.length());
  }

  @Property(seed = "3", tries = 3_000)
  void withoutSpansEverySpanIsNone(
      @ForAll("parsers") Parser parser, @ForAll("documents") String markdown) {
    assertThat(parser.toBuilder().sourceSpans(false).build().parse(markdown).toList())
        .hasSameSizeAs(parser.parse(markdown).toList())
        .allMatch(event -> event.span().isNone());
  }

  @Property(seed = "4", tries = 3_000)
  void lineEndingsMakeNoDifference(
      @ForAll("parsers") Parser withSpans, @ForAll("documents") String markdown) {
    Parser parser = withSpans.toBuilder().sourceSpans(false).build();
    String unix = markdown.replace("\r", "");
    List<Event> events = parser.parse(unix).toList();

    assertThat(parser.parse(unix.replace("\n", "\r\n")).toList()).isEqualTo(events);
    assertThat(parser.parse(unix.replace("\n", "\r")).toList()).isEqualTo(events);
  }
}
