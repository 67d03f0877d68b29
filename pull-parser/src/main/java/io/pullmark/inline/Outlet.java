package io.pullmark.inline;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.push.Receiver;
import io.pullmark.source.LeafText;
import org.jspecify.annotations.Nullable;

/** Where events go as they are made: into a queue to be pulled, or straight to a receiver. */
public final class Outlet {
  private final EventQueue queue;
  private @Nullable Receiver receiver;

  public Outlet(EventQueue queue) {
    this.queue = queue;
  }

  /** Sends all later events past the queue; or, given null, into it again. */
  public void divertTo(@Nullable Receiver receiver) {
    this.receiver = receiver;
  }

  /** Returns who takes ranges in place of events, if anyone does. */
  public @Nullable Receiver receiver() {
    return receiver;
  }

  public void add(Event event) {
    if (receiver == null) {
      queue.add(event);
    } else {
      receiver.event(event);
    }
  }

  /** As {@link EventQueue#retract}. Only a preview, which is never diverted, has cause to. */
  public boolean retract(Event.Start start) {
    return queue.retract(start);
  }

  void addText(LeafText text, int start, int end, boolean plain) {
    if (receiver == null) {
      queue.add(text.textEvent(start, end, plain));
    } else {
      receiver.text(text.chars(), start, end, plain);
    }
  }

  void addCode(LeafText text, int start, int end, boolean plain, Span span) {
    if (receiver == null) {
      queue.add(new Event.Code(text.substring(start, end), span));
    } else {
      receiver.code(text.chars(), start, end, plain);
    }
  }
}
