package io.pullmark.inline;

import io.pullmark.event.Event;
import io.pullmark.text.Capacity;
import java.util.Arrays;
import java.util.List;

/** The events that are made but not yet pulled. It is filled, then drained, then used again. */
public final class EventQueue {
  private static final Event[] NO_EVENTS = {};
  private static final int MIN_CAPACITY = 32;

  private Event[] events = NO_EVENTS;
  private int size;
  private int next;

  public void add(Event event) {
    if (size == events.length) {
      events = Arrays.copyOf(events, Math.max(MIN_CAPACITY, Capacity.after(size)));
    }
    events[size++] = event;
  }

  public boolean isEmpty() {
    return next == size;
  }

  public Event take() {
    return events[next++];
  }

  /** Takes back a start that no event has followed, and returns whether there was one. */
  public boolean retract(Event.Start start) {
    boolean isLast = size > next && events[size - 1] == start;
    size -= isLast ? 1 : 0;
    return isLast;
  }

  public List<Event> toList() {
    return List.of(Arrays.copyOfRange(events, next, size));
  }

  /** Lets go of the array. Filling one that has grown old costs a collector's barrier per event. */
  public void renew() {
    events = NO_EVENTS;
    clear();
  }

  public void clear() {
    size = 0;
    next = 0;
  }
}
