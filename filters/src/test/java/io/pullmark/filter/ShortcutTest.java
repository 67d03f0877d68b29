package io.pullmark.filter;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Leaves;
import io.pullmark.event.Stage;
import io.pullmark.event.Tag;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.HtmlWriter;
import io.pullmark.shortcut.Shortcut;
import io.pullmark.shortcut.ShortcutSource;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The parser makes events of only those leaves that somebody needs. */
class ShortcutTest {
  private static final HtmlRenderer STANDARD = HtmlRenderer.standard();
  private static final EventFilter NO_FILTER = events -> events;
  private static final String DOCUMENT =
      """
      # Title

      One `two` <
      *three* [four](a.md)
      five @six
      seven

      <div>

      | eight |
      |---|
      | nine |
      """;

  /** The parser's events, with a note of each leaf that became one. */
  private static final class Watched extends Events implements ShortcutSource<Event> {
    private final Events parsed;
    private final List<String> made = new ArrayList<>();

    Watched(String markdown) {
      parsed = Parser.gfm().parse(markdown);
    }

    @Override
    public boolean hasNext() {
      return parsed.hasNext();
    }

    @Override
    public Event next() {
      return poll(null);
    }

    @Override
    public Event poll(Shortcut shortcut) {
      Event event = (Event) ((ShortcutSource<?>) parsed).poll(shortcut);
      if (event != null && !(event instanceof Event.Start || event instanceof Event.End)) {
        made.add(event instanceof Event.Text text ? text.text() : event.toString());
      }
      return event;
    }
  }

  private static List<String> leavesMade(
      String markdown, EventFilter filter, HtmlRenderer renderer) {
    Watched events = new Watched(markdown);
    List<Event> listed = Parser.gfm().parse(markdown).through(filter).toList();

    assertThat(renderer.render(events.through(filter)))
        .isEqualTo(renderer.render(listed.iterator()));
    return events.made;
  }

  private static EventFilter usersStage(Leaves needed) {
    return EventFilter.of(
        () ->
            new Stage(needed) {
              @Override
              protected void accept(Event event) {
                emit(event);
              }
            });
  }

  @Test
  void aPlainPipelineMakesNone() {
    assertThat(leavesMade(DOCUMENT, NO_FILTER, STANDARD)).isEmpty();
  }

  @Test
  void aSubclassIsGivenThoseThatItOverrides() {
    class Overriding extends HtmlWriter {
      @Override
      protected void startLink(Tag.Link link) {}

      @Override
      protected void code(Event.Code code) {}
    }

    assertThat(leavesMade(DOCUMENT, NO_FILTER, STANDARD.withWriter(Overriding::new)))
        .containsExactly("Code(\"two\")");
  }

  @Test
  void builtInFiltersAreGivenWhatTheyHoldBackAndWhatFollowsAChange() {
    EventFilter filters =
        new RubyFilter()
            .andThen(new EmojiFilter())
            .andThen(new HeadingIdFilter())
            .andThen(Filters.rewriteLinks(url -> url.replace(".md", ".html")));

    assertThat(leavesMade(DOCUMENT, filters, STANDARD))
        .containsExactly("Title", "four", "SoftBreak", "five @six");
  }

  @Test
  void aUsersStageIsGivenOnlyTheLinesWithItsChars() {
    assertThat(leavesMade(DOCUMENT, usersStage(Leaves.none()), STANDARD)).isEmpty();
    assertThat(leavesMade(DOCUMENT, usersStage(Leaves.none().withTextContaining("#@")), STANDARD))
        .containsExactly("SoftBreak", "five @six");
  }

  @Test
  void textTakesItBetweenSoftBreaksThatAreNeeded() {
    assertThat(leavesMade("*a* b\nc *d*", Filters.hardBreaks(), STANDARD))
        .containsExactly("SoftBreak");
  }

  @Test
  void aPlainIteratorIsGivenAll() {
    assertThat(leavesMade("a `b`", events -> Events.from(events).map(event -> event), STANDARD))
        .containsExactly("a ", "Code(\"b\")");
  }
}
