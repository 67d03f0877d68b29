package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Tag;
import io.pullmark.options.InlineScanner;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.testkit.Undeclared;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Code of the user's that is given an event may take the next ones from their source. */
class PullWhileRenderingTest {
  private static final HtmlRenderer RENDERER = HtmlRenderer.standard();

  /** Drops the first event in each emphasis. Nothing in its class shows that it can. */
  private static final class Skipping extends HtmlWriter {
    private final Supplier<Event> source;

    Skipping(Supplier<Event> source) {
      this.source = source;
    }

    @Override
    protected void startEmphasis(Tag.Emphasis emphasis) {
      assertThat(source.get()).isInstanceOf(Event.Text.class);
      super.startEmphasis(emphasis);
    }
  }

  private static String withoutCode(Events events) {
    return RENDERER.render(
        events.map(event -> event instanceof Event.Code ? events.next() : event));
  }

  @Test
  void aWriterGetsTheEventAfterItsOwn() {
    Events events = Parser.commonMark().parse("- a\n  `b` **c** *d* e\n\n*f* g");

    assertThat(RENDERER.withWriter(() -> new Skipping(events::next)).render(events))
        .isEqualTo(
            """
            <ul>
            <li>a
            <code>b</code> <strong>c</strong> <em></em> e</li>
            </ul>
            <p><em></em> g</p>
            """);
  }

  @Test
  void aMapperGetsTheEventAfterItsOwn() {
    assertThat(withoutCode(Parser.commonMark().parse("a\n\n> b `x`*c* `y`\n\nd")))
        .isEqualTo("<p>a</p>\n<blockquote>\n<p>b <em>c</em> </p>\n</blockquote>\n<p>d</p>\n");
  }

  @Test
  void aMapperMayPullInTheHeadOfATable() {
    assertThat(withoutCode(Parser.gfm().parse("a|`x`b\n-|-\nc|d")))
        .isEqualTo(RENDERER.render(Parser.gfm().parse("a|b\n-|-\nc|d")));
  }

  @Test
  void aMapperMayPullToTheEndAndParseAnotherText() {
    Parser parser = Parser.builder().build();
    Events events = parser.parse("a\n\nb");
    Events counted =
        events.map(
            first ->
                new Event.Text(events.toList().size() + " " + parser.parse("c").toList().size()));

    assertThat(RENDERER.render(counted)).isEqualTo("5 3");
    assertThat(RENDERER.render(parser.parse("d"))).isEqualTo("<p>d</p>\n");
  }

  @Test
  void aMapperMayRenderTheRestOfItsSource() {
    Events events = Parser.commonMark().parse("a\n\n---\n\nb");
    Events folded =
        events.map(
            event ->
                event instanceof Event.Rule
                    ? new Event.Html("<details>" + RENDERER.render(events) + "</details>")
                    : event);

    assertThat(RENDERER.render(folded)).isEqualTo("<p>a</p>\n<details><p>b</p>\n</details>");
  }

  @Test
  void theRestCanBePulledAfterAMapperHasThrown() {
    Events events = Parser.commonMark().parse("a `x` b\n\nc");
    Events failing = events.map(event -> event instanceof Event.Code ? null : event);

    assertThatThrownBy(() -> RENDERER.render(failing)).hasMessageContaining("map returned null");
    assertThat(RENDERER.render(events)).isEqualTo(" b</p>\n<p>c</p>\n");
  }

  @Test
  void aWriterMayPullFromAParserWithCallbacksAndScanners() {
    Parser parser =
        Parser.builder()
            .callbacks(new ParserCallbacks() {})
            .scanner('%', (text, start) -> Optional.empty())
            .build();
    Events events = parser.parse("*x* [a] 5%");

    assertThat(RENDERER.withWriter(() -> new Skipping(events::next)).render(events))
        .isEqualTo("<p><em></em> [a] 5%</p>\n");
  }

  @Test
  void theRestComesOnceAfterAWriterHasThrownACheckedException() {
    Events events = Parser.commonMark().parse("a *b* c\n\nd");
    Supplier<Event> failing =
        () -> {
          Undeclared.raise(new IOException("disk full"));
          return null;
        };

    assertThatThrownBy(() -> RENDERER.withWriter(() -> new Skipping(failing)).render(events))
        .isInstanceOf(IOException.class);
    assertThat(RENDERER.render(events)).isEqualTo("b</em> c</p>\n<p>d</p>\n");
  }

  @Test
  void nothingIsRepeatedAfterAScannerHasThrownACheckedException() {
    InlineScanner failing =
        (text, start) -> {
          Undeclared.raise(new IOException("disk full"));
          return Optional.empty();
        };
    Events events = Parser.builder().scanner('%', failing).build().parse("a `b` 5%");

    assertThatThrownBy(() -> RENDERER.render(events)).isInstanceOf(IOException.class);
    assertThatThrownBy(events::next).hasRootCauseMessage("disk full");
  }

  @Test
  void aMapperThatPullsMakesNoCallbackRunTwice() {
    List<String> labels = new ArrayList<>();
    ParserCallbacks noting =
        new ParserCallbacks() {
          @Override
          public Optional<LinkTarget> brokenLink(BrokenLink link) {
            labels.add(link.label());
            return Optional.empty();
          }
        };

    assertThat(withoutCode(Parser.builder().callbacks(noting).build().parse("[a] `x`b")))
        .isEqualTo("<p>[a] b</p>\n");
    assertThat(labels).containsExactly("a");
  }

  @Test
  void theRestComesOnceAfterTheTargetHasFailed() {
    Events events = Parser.commonMark().parse("a & b\n".repeat(200_000));
    Writer full =
        new StringWriter() {
          @Override
          public void write(char[] chars, int start, int length) {
            throw new IllegalStateException("disk full");
          }
        };

    assertThatThrownBy(() -> RENDERER.render(events, full)).hasMessage("disk full");
    assertThat(events.toList()).hasSizeBetween(200_000, 399_999);
  }

  @Test
  void aTargetMayAskForMoreWhileALongCodeSpanIsWritten() {
    String markdown = "- `&" + "c".repeat(700_000) + "`\n  # " + "Z".repeat(690_000);
    Events events = Parser.commonMark().parse(markdown);
    StringWriter asking =
        new StringWriter() {
          @Override
          public void write(char[] chars, int start, int length) {
            super.write(chars, start, length);
            boolean unused = events.hasNext();
          }
        };
    RENDERER.render(events, asking);

    assertThat(asking.toString().equals(RENDERER.render(Parser.commonMark().parse(markdown))))
        .isTrue();
  }
}
