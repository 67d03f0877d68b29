package io.pullmark.push;

import io.pullmark.event.Event;

/** Is given the events of one document, in order: a filter's stage, or the HTML writer. */
public abstract class Receiver {
  protected Receiver() {}

  public abstract void accept(Event event);

  public final void acceptAll(Iterable<? extends Event> events) {
    for (Event event : events) {
      accept(event);
    }
  }
}
