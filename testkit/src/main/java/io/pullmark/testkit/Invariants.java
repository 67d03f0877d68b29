package io.pullmark.testkit;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** What holds for the events of every document. The checks are plain code, to keep fuzzing fast. */
public final class Invariants {
  private Invariants() {}

  /** Checks all that the parser promises of events with spans. */
  public static void assertWellFormed(List<Event> events, int sourceLength) {
    assertBalanced(events);
    assertTextsAreWhole(events);
    assertSpansNest(events, sourceLength);
  }

  public static void assertBalanced(List<Event> events) {
    Deque<Event.Start> open = new ArrayDeque<>();
    for (Event event : events) {
      if (event instanceof Event.Start start) {
        open.push(start);
      } else if (event instanceof Event.End end) {
        require(
            new Event.Start(end.tag(), end.span()).equals(open.poll()), "no start matches", end);
      }
    }
    require(open.isEmpty(), "no end for", open);
  }

  public static void assertTextsAreWhole(List<Event> events) {
    boolean afterText = false;
    for (Event event : events) {
      if (event instanceof Event.Text text) {
        require(!afterText, "a text comes before", text);
        require(text.length() > 0, "empty:", text);
        require(
            !text.isPlain() || text.text().chars().allMatch(c -> "&<>\"\\".indexOf(c) < 0),
            "not plain:",
            text);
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
      require(parents.getFirst().contains(event.span()), "outside its parent:", event);
      require(event.span().start() >= position, "overlaps what comes before it:", event);
      position = event instanceof Event.Start ? event.span().start() : event.span().end();
      if (event instanceof Event.Start) {
        parents.push(event.span());
      }
    }
  }

  public static void require(boolean condition, String fault, Object subject) {
    if (!condition) {
      throw new AssertionError(fault + " " + subject);
    }
  }

  /** Returns whether an event is code, maths or raw HTML, which filters must leave as it is. */
  public static boolean isVerbatim(Event event) {
    return event instanceof Event.Code
        || event instanceof Event.InlineMath
        || event instanceof Event.Html
        || event instanceof Event.InlineHtml;
  }
}
