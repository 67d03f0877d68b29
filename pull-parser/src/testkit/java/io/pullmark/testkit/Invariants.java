package io.pullmark.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** What holds for the events of every document. */
public final class Invariants {
  private Invariants() {}

  public static void assertBalanced(List<Event> events) {
    Deque<Event.Start> open = new ArrayDeque<>();
    for (Event event : events) {
      if (event instanceof Event.Start start) {
        open.push(start);
      } else if (event instanceof Event.End end) {
        assertThat(open.poll()).isEqualTo(new Event.Start(end.tag(), end.span()));
      }
    }
    assertThat(open).isEmpty();
  }

  public static void assertTextsAreWhole(List<Event> events) {
    boolean afterText = false;
    for (Event event : events) {
      if (event instanceof Event.Text text) {
        assertThat(afterText).as("%s follows a text", text).isFalse();
        assertThat(text.text()).isNotEmpty();
        if (text.isPlain()) {
          assertThat(text.text()).doesNotContain("&", "<", ">", "\"", "\\");
        }
      }
      afterText = event instanceof Event.Text;
    }
  }

  /** Each span lies in that of its parent, after that of its previous sibling. */
  public static void assertSpansNest(List<Event> events, int sourceLength) {
    Deque<Span> parents = new ArrayDeque<>(List.of(new Span(0, sourceLength)));
    long position = 0;
    for (Event event : events) {
      if (event instanceof Event.End) {
        position = parents.pop().end();
        continue;
      }
      assertThat(parents.peek().contains(event.span())).as("%s in %s", event, parents).isTrue();
      assertThat(event.span().start()).as("start of %s", event).isGreaterThanOrEqualTo(position);
      position = event instanceof Event.Start ? event.span().start() : event.span().end();
      if (event instanceof Event.Start) {
        parents.push(event.span());
      }
    }
  }
}
