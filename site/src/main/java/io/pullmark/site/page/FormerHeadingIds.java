package io.pullmark.site.page;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.filter.HeadingIdFilter;
import io.pullmark.filter.TableOfContents;
import io.pullmark.filter.TableOfContents.Entry;
import io.pullmark.site.dialect.Anchor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Version 0.1.0 left U+200C and U+200D out of heading ids. A heading that had another id there gets
 * an anchor with that id, so that links to it still arrive.
 */
final class FormerHeadingIds {
  private static final Pattern JOINER = Pattern.compile("[\\u200C\\u200D]");

  private FormerHeadingIds() {}

  /** Returns the events of a document that has these headings, with the anchors. */
  static List<Event> addAnchors(List<Event> events, List<Entry> headings) {
    if (headings.stream().noneMatch(heading -> JOINER.matcher(heading.id()).find())) {
      return events;
    }
    Set<String> taken = headings.stream().map(Entry::id).collect(Collectors.toSet());
    Iterator<Entry> former = asTheyWere(headings).iterator();
    List<Event> anchored = new ArrayList<>();
    for (Event event : events) {
      anchored.add(event);
      if (event instanceof Event.Start start && start.tag() instanceof Tag.Heading heading) {
        String id = former.next().id();
        if (!id.isEmpty() && !heading.id().isEmpty() && !taken.contains(id)) {
          anchored.addAll(new Anchor(id, false).events());
        }
      }
    }
    return anchored;
  }

  /** All ids are made again, since a number that told two headings apart may have gone too. */
  private static List<Entry> asTheyWere(List<Entry> headings) {
    List<Event> events = new ArrayList<>();
    for (Entry heading : headings) {
      String slug = HeadingIdFilter.idOf(heading.text());
      boolean generated = heading.id().matches(Pattern.quote(slug) + "(-\\d+)?");
      Tag tag = new Tag.Heading(heading.level()).withId(generated ? "" : heading.id());
      Event text = new Event.Text(JOINER.matcher(heading.text()).replaceAll(""));
      events.addAll(Filters.wrap(tag, Span.NONE, List.of(text)));
    }
    return TableOfContents.of(events.iterator()).entries();
  }
}
