package io.pullmark.inline;

import io.pullmark.event.Event;
import io.pullmark.push.Bypass;
import io.pullmark.push.Receiver;
import org.jspecify.annotations.Nullable;

/** Where events go as they are made: into a queue to be pulled, or straight to a receiver. */
public final class Outlet {
  /** Unwinds the parser when the receiver has ended the diversion, or has thrown the cause. */
  public static final class Interrupted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Interrupted(@Nullable RuntimeException cause) {
      super(cause);
    }
  }

  private final EventQueue queue;
  private @Nullable Receiver receiver;
  private @Nullable Bypass bypass;

  /**
   * How many events were pushed since the mark. Only those of kinds that never take the bypass
   * count, since nobody knows how many events the ranges stand for.
   */
  private int pushed;

  private boolean lastWasCounted;

  public Outlet(EventQueue queue) {
    this.queue = queue;
  }

  /** Sends all later events past the queue; or, given nulls, into it again. */
  public void divertTo(@Nullable Receiver receiver, @Nullable Bypass bypass) {
    this.receiver = receiver;
    this.bypass = bypass;
  }

  public boolean isDiverted() {
    return receiver != null;
  }

  public void add(Event event) {
    if (receiver == null) {
      queue.add(event);
      return;
    }
    lastWasCounted = isCounted(event, bypass);
    pushed += lastWasCounted ? 1 : 0;
    try {
      receiver.accept(event);
    } catch (RuntimeException e) {
      throw new Interrupted(e);
    }
    if (receiver == null) {
      throw new Interrupted(null);
    }
  }

  /** Marks a place from which events can be made again. */
  public void mark() {
    pushed = 0;
  }

  /** Returns whether {@link #interrupt} could find the event that the receiver has. */
  public boolean knowsItsPlace() {
    return lastWasCounted;
  }

  /**
   * Ends the diversion while the receiver has an event, and queues what was to follow that.
   *
   * @param repeat adds all the events since the mark again, and those after them
   */
  public void interrupt(Runnable repeat) {
    int toSkip = pushed;
    Bypass bypassInUse = bypass;
    divertTo(null, null);
    repeat.run();
    while (toSkip > 0 && !queue.isEmpty()) {
      toSkip -= isCounted(queue.take(), bypassInUse) ? 1 : 0;
    }
  }

  private static boolean isCounted(Event event, @Nullable Bypass bypass) {
    return bypass == null || !bypass.everCarries(event);
  }

  /** As {@link EventQueue#retract}. Only a preview, which is never diverted, has cause to. */
  public boolean retract(Event.Start start) {
    return queue.retract(start);
  }

  /** Returns the bypass, or null if every leaf must be an event. */
  public @Nullable Bypass bypass() {
    return bypass;
  }
}
