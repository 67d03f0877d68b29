package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of one or more filters. It pushes events through their stages until one comes out.
 * Filters that follow each other share a chain, so each costs a call per event and not an iterator.
 */
final class Chain extends Events {
  private static final class Exit extends Stage {
    /** Most events pass one for one, and never touch the queue. */
    @Nullable Event first;

    final Queue<Event> rest = new ArrayDeque<>();

    @Override
    void accept(Event event) {
      if (first == null) {
        first = event;
      } else {
        rest.add(event);
      }
    }
  }

  private final Events source;
  private final Stage head;
  private final Exit exit = new Exit();
  private Stage tail;
  private boolean started;
  private boolean ended;

  private Chain(Events source, Stage stage) {
    this.source = source;
    this.head = stage;
    this.tail = stage;
  }

  /** Returns the events of a source as a stage changes them. The source is given up. */
  static Chain of(Iterator<Event> source, Stage stage) {
    Chain chain =
        source instanceof Chain same && !same.started
            ? same
            : new Chain(Events.from(source), stage);
    chain.tail.next = stage;
    chain.tail = stage;
    stage.next = chain.exit;
    return chain;
  }

  @Override
  public boolean hasNext() {
    started = true;
    while (exit.first == null && !ended) {
      if (source.hasNext()) {
        head.accept(source.next());
      } else {
        endStages();
      }
    }
    return exit.first != null;
  }

  @Override
  public Event next() {
    Event event = exit.first != null || hasNext() ? exit.first : null;
    if (event == null) {
      throw new NoSuchElementException();
    }
    exit.first = exit.rest.poll();
    return event;
  }

  @Override
  public void close() {
    source.close();
  }

  private void endStages() {
    ended = true;
    for (Stage stage = head; stage != exit; stage = stage.next) {
      stage.end();
    }
  }
}
