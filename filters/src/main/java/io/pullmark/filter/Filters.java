package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;

/** Small filters, and the helpers that make one of a function. */
public final class Filters {
  private Filters() {}

  /** {@return a filter that makes each soft break a hard one} */
  public static EventFilter hardBreaks() {
    return events ->
        Events.from(events)
            .map(e -> e instanceof Event.SoftBreak ? new Event.HardBreak(e.span()) : e);
  }
}
