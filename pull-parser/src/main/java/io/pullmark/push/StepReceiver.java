package io.pullmark.push;

import io.pullmark.event.Event;
import io.pullmark.wrapper.Step;

/** A {@code map} or a {@code filter} in a pushed pipeline. */
final class StepReceiver extends Receiver {
  private final Step step;
  private final Receiver next;

  StepReceiver(Step step, Receiver next) {
    this.step = step;
    this.next = next;
  }

  @Override
  public void accept(Event event) {
    Object result = step.apply(event);
    if (result != null) {
      next.accept((Event) result);
    }
  }
}
