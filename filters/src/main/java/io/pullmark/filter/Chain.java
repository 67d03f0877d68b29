package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.push.Bypass;
import io.pullmark.push.Pusher;
import io.pullmark.push.Receiver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of one or more filters. It pushes events through their stages until one comes out.
 * Filters that follow each other share a chain, so each costs a call per event and not an iterator.
 * When the chain is itself pushed, its last stage calls the receiver.
 */
final class Chain extends Events implements Pusher {
  private static final class Exit extends Receiver {
    /** Most events pass one for one, and never touch the queue. */
    @Nullable Event first;

    final Queue<Event> rest = new ArrayDeque<>();

    @Override
    public void accept(Event event) {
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
  private final List<Stage> stages = new ArrayList<>();
  private boolean started;
  private boolean ended;

  private Chain(Events source, Stage stage) {
    this.source = source;
    this.head = stage;
  }

  /** Returns the events of a source as a stage changes them. The source is given up. */
  static Chain of(Iterator<Event> source, Stage stage) {
    Chain chain =
        source instanceof Chain same && !same.started
            ? same
            : new Chain(Events.from(source), stage);
    if (!chain.stages.isEmpty()) {
      chain.tail().next = stage;
    }
    chain.stages.add(stage);
    stage.next = chain.exit;
    return chain;
  }

  @Override
  public void pushTo(Receiver receiver, Bypass bypass) {
    if (started) {
      return;
    }
    started = true;
    for (Stage stage : stages) {
      stage.standBeside(bypass);
    }
    // The receiver is called only when no stage is at work, so it may pull from this chain.
    Receiver entrance =
        new Receiver() {
          @Override
          public void accept(Event event) {
            head.accept(event);
            while (exit.first != null) {
              receiver.accept(next());
            }
          }
        };
    Pusher.push(source, entrance, bypass);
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

  private Stage tail() {
    return stages.get(stages.size() - 1);
  }

  private void endStages() {
    ended = true;
    stages.forEach(Stage::end);
  }
}
