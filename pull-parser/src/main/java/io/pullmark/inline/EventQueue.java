package io.pullmark.inline;

import io.pullmark.event.Event;
import java.util.Arrays;

/** The events that are made but not yet pulled. It is filled, then drained, then used again. */
public final class EventQueue {
  private Event[] events = new Event[32];
  private int size;
  private int next;

  public void add(Event event) {
    if (size == events.length) {
      events = Arrays.copyOf(events, size * 2);
    }
    events[size++] = event;
  }

  public boolean isEmpty() {
    return next == size;
  }

  public Event take() {
    return events[next++];
  }

  public void clear() {
    size = 0;
    next = 0;
  }
}
