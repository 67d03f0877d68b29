package io.pullmark.event;

import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Reshapes a document's events. Keep the state of a document in a {@link Stage}, or in the iterator
 * that {@link #apply} returns, and not in the filter, so that one filter can serve many documents
 * and threads.
 */
@FunctionalInterface
public interface EventFilter {
  /**
   * {@return the filtered events, which should be pulled from the input only as they are needed}
   *
   * @param events the events of one document
   */
  Iterator<Event> apply(Iterator<Event> events);

  /**
   * {@return a filter that runs a new {@link Stage} for each document}
   *
   * @param stages makes a new stage at each call, as {@code MyStage::new} does
   */
  static EventFilter of(Supplier<? extends Stage> stages) {
    Objects.requireNonNull(stages, "stages");
    return events -> new StagedEvents(Events.from(events), stages.get());
  }

  /**
   * {@return a filter that applies this one, then another}
   *
   * @param next the filter to apply second
   */
  default EventFilter andThen(EventFilter next) {
    Objects.requireNonNull(next, "next");
    return events -> next.apply(apply(events));
  }
}
