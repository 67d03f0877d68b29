package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.event.Event;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.Invariants;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ParserProperties {
  private static final Parser WITH_SPANS = Parser.builder().sourceSpans(true).build();

  @Provide
  Arbitrary<String> documents() {
    return Documents.any();
  }

  @Property(seed = "1", tries = 10_000)
  void eventsAreWellFormed(@ForAll("documents") String markdown) {
    List<Event> events = WITH_SPANS.parse(markdown).toList();

    Invariants.assertBalanced(events);
    Invariants.assertTextsAreWhole(events);
    Invariants.assertSpansNest(events, markdown.length());
  }

  @Property(seed = "2", tries = 2_000)
  void anyCharsAreADocument(@ForAll String markdown) {
    Invariants.assertSpansNest(WITH_SPANS.parse(markdown).toList(), markdown.length());
  }

  @Property(seed = "3", tries = 3_000)
  void withoutSpansEverySpanIsNone(@ForAll("documents") String markdown) {
    assertThat(Parser.commonMark().parse(markdown).toList())
        .hasSameSizeAs(WITH_SPANS.parse(markdown).toList())
        .allMatch(event -> event.span().isNone());
  }

  @Property(seed = "4", tries = 3_000)
  void lineEndingsMakeNoDifference(@ForAll("documents") String markdown) {
    String unix = markdown.replace("\r", "");
    List<Event> events = Parser.commonMark().parse(unix).toList();

    assertThat(Parser.commonMark().parse(unix.replace("\n", "\r\n")).toList()).isEqualTo(events);
    assertThat(Parser.commonMark().parse(unix.replace("\n", "\r")).toList()).isEqualTo(events);
  }
}
