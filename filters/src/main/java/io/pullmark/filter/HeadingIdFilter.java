package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import java.util.Iterator;

/**
 * Gives each heading the id that GitHub would. One that has an id keeps it, and later headings
 * avoid it. The filter holds back one heading at a time, so it can't avoid ids that come later.
 */
public final class HeadingIdFilter implements EventFilter {
  /** Creates the filter. */
  public HeadingIdFilter() {}

  /**
   * {@return the id of the first heading with a given text}
   *
   * @param text the heading's words, without markup
   */
  public static String idOf(String text) {
    return Slugs.of(text);
  }

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    return EventFilter.of(() -> new HeadingIdStage(null)).apply(events);
  }
}
