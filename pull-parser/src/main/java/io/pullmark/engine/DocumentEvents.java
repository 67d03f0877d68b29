package io.pullmark.engine;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.inline.EventQueue;
import io.pullmark.push.Bypass;
import io.pullmark.push.Pusher;
import io.pullmark.push.Receiver;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The iterator that the parser returns. At its end it lets go of its engine for good. */
final class DocumentEvents extends Events implements Pusher {
  private static final EventQueue ENDED = new EventQueue();

  /** Where the engine goes at the end, if it is to be used again. */
  private final @Nullable Engines pool;

  private @Nullable Engine engine;
  private EventQueue queue;

  DocumentEvents(Engine engine, @Nullable Engines pool) {
    this.pool = pool;
    this.engine = engine;
    this.queue = engine.queue();
  }

  @Override
  public boolean hasNext() {
    return !queue.isEmpty() || refill();
  }

  @Override
  public Event next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return queue.take();
  }

  @Override
  public void pushTo(Receiver receiver, Bypass bypass) {
    while (!queue.isEmpty()) {
      receiver.accept(queue.take());
    }
    push(receiver, bypass);
  }

  @Override
  public void pushUntilPulled(Receiver receiver) {
    // A step may take a queued event in advance, and later ones must not overtake it.
    if (queue.isEmpty() && engine != null && engine.canRepeatItself()) {
      push(receiver, null);
    }
  }

  @Override
  public void close() {
    if (engine != null) {
      engine.close();
    }
  }

  private void push(Receiver receiver, @Nullable Bypass bypass) {
    if (engine != null && !engine.isPushing() && engine.pushTo(receiver, bypass)) {
      release(engine);
    }
  }

  private boolean refill() {
    if (engine != null && !engine.refill()) {
      release(engine);
    }
    return engine != null;
  }

  private void release(Engine finished) {
    engine = null;
    queue = ENDED;
    if (pool != null && !finished.wasInterrupted()) {
      pool.giveBack(finished);
    }
  }
}
