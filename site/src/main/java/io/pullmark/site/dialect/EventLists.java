package io.pullmark.site.dialect;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import java.util.ArrayList;
import java.util.List;

/** Helpers for a document that is held as a list of events. */
public final class EventLists {
  private EventLists() {}

  public static List<Event> merged(List<Event> events) {
    return new ArrayList<>(Events.of(events).through(Filters.mergeText()).toList());
  }

  /** Returns the index of the end of the element that starts at an index. */
  public static int endOf(List<Event> events, int start) {
    int depth = 0;
    int at = start;
    do {
      Event event = events.get(at++);
      depth += event instanceof Event.Start ? 1 : event instanceof Event.End ? -1 : 0;
    } while (depth > 0);
    return at - 1;
  }

  /** Returns the text and code among some events. */
  public static String textOf(List<Event> events) {
    StringBuilder words = new StringBuilder();
    for (Event event : events) {
      if (event instanceof Event.Text text) {
        words.append(text.text());
      } else if (event instanceof Event.Code code) {
        words.append(code.code());
      } else if (event instanceof Event.InlineMath math) {
        words.append(math.tex());
      } else if (isBreak(event)) {
        words.append(' ');
      }
    }
    return words.toString().strip();
  }

  public static boolean isBreak(Event event) {
    return event instanceof Event.SoftBreak || event instanceof Event.HardBreak;
  }

  /** Tells whether an event shows nothing on a line of its own. */
  public static boolean isBlank(Event event) {
    return isBreak(event) || (event instanceof Event.Text text && text.text().isBlank());
  }

  /** Tells whether the text that follows an event is code or data. */
  static boolean startsVerbatim(Event event) {
    return event instanceof Event.Start start
        && (start.tag() instanceof Tag.CodeBlock || start.tag() instanceof Tag.Metadata);
  }

  /** Tells whether the source has a backslash before the mark that a text shows. */
  static boolean isEscaped(String source, Span span, String mark) {
    return !span.isNone()
        && source
            .substring((int) Math.max(0, span.start() - 1), (int) span.end())
            .contains("\\" + mark);
  }
}
