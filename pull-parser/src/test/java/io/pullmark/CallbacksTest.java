package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.testkit.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CallbacksTest {
  private record Kind(String cssClass, String markerSuffix) implements BlockQuoteKind {
    @Override
    public String toString() {
      return cssClass;
    }
  }

  private final List<String> calls = new ArrayList<>();

  private final Parser parser =
      Parser.gfm().toBuilder()
          .callbacks(
              new ParserCallbacks() {
                @Override
                public Optional<LinkTarget> brokenLink(BrokenLink link) {
                  calls.add(
                      link.label() + " " + link.type() + " " + link.span() + " " + link.position());
                  if (link.label().equals("throw")) {
                    throw new IllegalStateException("mine");
                  }
                  return link.label().equals("Vec")
                      ? Optional.of(new LinkTarget("/vec", "T"))
                      : Optional.empty();
                }

                @Override
                public Optional<BlockQuoteKind> blockQuoteKind(String name, String rest) {
                  calls.add(name + "|" + rest);
                  return name.equals("no") ? Optional.empty() : Optional.of(new Kind(name, "+"));
                }
              })
          .build();

  private String outline(String markdown) {
    return Outline.of(parser.parse(markdown));
  }

  @Test
  void aBrokenLinkCanBeGivenATarget() {
    assertThat(outline("[Vec] ![*a*][Vec] [b]"))
        .isEqualTo(
            "Paragraph[Link(SHORTCUT, /vec, T, Vec)[\"Vec\"] \" \" Image(REFERENCE, /vec, T, Vec)[Emphasis(*)[\"a\"]] \" [b]\"]");
  }

  @Test
  void eachBrokenReferenceIsReportedOnce() {
    outline("[a][b] [c][]\n> [a] [ok] `[d]` [e](u)\n\n[ok]: u");

    assertThat(calls)
        .containsExactly("b REFERENCE 0..6 1:1", "c COLLAPSED 7..12 1:8", "a SHORTCUT 15..18 2:3");
  }

  @Test
  void whatACallbackThrowsComesOutOfTheIterator() {
    assertThatThrownBy(() -> outline("[throw]")).hasMessage("mine");
  }

  @Test
  void textAfterAnAcceptedMarkerIsATitle() {
    assertThat(outline("> [!a[1]]+ *T*  \n> b"))
        .isEqualTo(
            "BlockQuote(a[1], [!a[1]]+)[BlockQuoteTitle(a[1])[Emphasis(*)[\"T\"]] Paragraph[\"b\"]]");
    assertThat(calls).containsExactly("a[1]|+ *T*");
  }

  @Test
  void anyBlockCanFollowAMarkerAndLazyTextCanToo() {
    assertThat(outline("> [!a]\n> ---")).isEqualTo("BlockQuote(a, [!a])[Rule]");
    assertThat(outline("> [!a]\n>     b")).isEqualTo("BlockQuote(a, [!a])[CodeBlock[\"b\\n\"]]");
    assertThat(outline("> [!a]\n    b")).isEqualTo("BlockQuote(a, [!a])[Paragraph[\"b\"]]");
  }

  @Test
  void aDeclinedOrUnbalancedMarkerStaysText() {
    assertThat(outline("> [!no] a\n\n> [![b"))
        .isEqualTo("BlockQuote[Paragraph[\"[!no] a\"]] BlockQuote[Paragraph[\"[![b\"]]");
  }

  @Test
  void theSameKindIsOnTheStartAndTheEnd() {
    List<Event> events = parser.parse("> [!a]").toList();

    assertThat(((Tag.BlockQuote) ((Event.End) events.get(1)).tag()).kind())
        .isSameAs(((Tag.BlockQuote) ((Event.Start) events.get(0)).tag()).kind());
  }

  @Test
  void aQuoteThatIsScannedAheadIsAskedAboutOnce() {
    outline("[Vec]\n\n" + "> [!a]\n> filler\n\n".repeat(40_000));

    assertThat(calls).filteredOn("a|"::equals).hasSize(40_000);
  }
}
