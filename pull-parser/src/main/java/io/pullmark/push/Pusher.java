package io.pullmark.push;

import io.pullmark.event.Event;
import io.pullmark.wrapper.Wrapper;
import java.util.Iterator;

/** Events that can be handed to a {@link Receiver} instead of being pulled. */
public interface Pusher {
  /** Hands over all that remains. What no stage needs may take the bypass instead. */
  void pushTo(Receiver receiver, Bypass bypass);

  /** Hands over all that remains of any events, by pulling them if need be. */
  static void push(Iterator<? extends Event> events, Receiver receiver, Bypass bypass) {
    Iterator<?> inner = events;
    while (inner instanceof Wrapper wrapper) {
      inner = wrapper.wrapped();
    }
    if (inner instanceof Pusher pusher) {
      pusher.pushTo(receiver, bypass);
    } else {
      pull(events, receiver);
    }
  }

  static void pull(Iterator<? extends Event> events, Receiver receiver) {
    while (events.hasNext()) {
      receiver.accept(events.next());
    }
  }
}
