package io.pullmark.filter;

import io.pullmark.event.Event;

/**
 * What one filter does to one document: it is given each event, and gives any number to the next.
 */
abstract class Stage {
  /**
   * Set by the {@link Chain}. Each stage calls it directly, so the JIT sees one type at each site.
   */
  @SuppressWarnings("NullAway.Init")
  Stage next;

  abstract void accept(Event event);

  /** Passes on what was held back, once the document has ended. */
  void end() {}

  final void acceptAll(Iterable<? extends Event> events) {
    for (Event event : events) {
      accept(event);
    }
  }
}
