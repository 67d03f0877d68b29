package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The iterator of a filter: it pushes events through {@link #accept} until one is emitted. */
abstract class Pipe extends Events {
  private final Iterator<Event> source;

  /** Most events pass one for one, and never touch the queue. */
  private @Nullable Event first;

  private final Queue<Event> rest = new ArrayDeque<>();
  private boolean ended;

  Pipe(Iterator<Event> source) {
    this.source = source;
  }

  /** Takes the next event of the source, and emits any number. */
  abstract void accept(Event event);

  /** Emits what was held back, once the source has ended. */
  void end() {}

  final void emit(Event event) {
    if (first == null) {
      first = event;
    } else {
      rest.add(event);
    }
  }

  final void emitAll(Iterable<? extends Event> events) {
    for (Event event : events) {
      emit(event);
    }
  }

  @Override
  public final boolean hasNext() {
    while (first == null && !ended) {
      if (source.hasNext()) {
        accept(source.next());
      } else {
        ended = true;
        end();
      }
    }
    return first != null;
  }

  @Override
  public final Event next() {
    Event event = hasNext() ? first : null;
    if (event == null) {
      throw new NoSuchElementException();
    }
    first = rest.poll();
    return event;
  }

  @Override
  public final void close() {
    if (source instanceof Events events) {
      events.close();
    }
  }
}
