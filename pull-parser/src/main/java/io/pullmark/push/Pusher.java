package io.pullmark.push;

import io.pullmark.event.Event;
import io.pullmark.wrapper.Step;
import io.pullmark.wrapper.Wrapper;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Events that can be handed to a {@link Receiver} instead of being pulled. */
public interface Pusher {
  /**
   * Hands over events, and may leave any rest to be pulled, as it does when the receiver itself
   * pulls. What no stage needs may take the bypass instead.
   */
  void pushTo(Receiver receiver, Bypass bypass);

  /** Does the same with no bypass, but only if a pull by the receiver can never fail. */
  default void pushUntilPulled(Receiver receiver) {}

  /** Hands over all that remains of any events, by pulling them if need be. */
  static void push(Iterator<? extends Event> events, Receiver receiver, Bypass bypass) {
    if (unwrap(events) instanceof Pusher pusher) {
      pusher.pushTo(receiver, bypass);
    } else {
      pushThroughSteps(events, receiver);
    }
    pull(events, receiver);
  }

  static void pull(Iterator<? extends Event> events, Receiver receiver) {
    while (events.hasNext()) {
      receiver.accept(events.next());
    }
  }

  private static void pushThroughSteps(Iterator<?> events, Receiver last) {
    Receiver first = last;
    Iterator<?> source = unwrap(events);
    while (source instanceof Step step) {
      first = new StepReceiver(step, first);
      source = unwrap(step.source());
    }
    if (source instanceof Pusher pusher) {
      pusher.pushUntilPulled(first);
    }
  }

  private static @Nullable Iterator<?> unwrap(@Nullable Iterator<?> events) {
    Iterator<?> inner = events;
    while (inner instanceof Wrapper wrapper) {
      inner = wrapper.wrapped();
    }
    return inner;
  }
}
