package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Tag;
import java.util.Iterator;
import java.util.List;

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
    Slugs slugs = new Slugs();
    return Filters.replaceElements(
            tag -> tag instanceof Tag.Heading, (start, content) -> identify(start, content, slugs))
        .apply(events);
  }

  private static List<Event> identify(Event.Start start, List<Event> content, Slugs slugs) {
    Tag.Heading heading = (Tag.Heading) start.tag();
    String id = heading.id().isEmpty() ? heading.attributes().getOrDefault("id", "") : heading.id();
    if (id.isEmpty()) {
      id = slugs.next(HeadingText.forId(content));
    } else {
      slugs.reserve(id);
    }
    return Filters.wrap(heading.withId(id), start.span(), content);
  }
}
