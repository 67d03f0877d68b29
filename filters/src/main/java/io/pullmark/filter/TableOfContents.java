package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The headings of a document. {@link TocFilter} puts them in place of {@code [TOC]}.
 *
 * @param entries the headings, in order
 */
public record TableOfContents(List<Entry> entries) {
  private static final Tag LIST = new Tag.ListBlock(1, '-', true);
  private static final Tag ITEM = new Tag.Item();

  /**
   * One heading.
   *
   * @param level from 1 to 6
   * @param id its own id, or the one that {@link HeadingIdFilter} gives it
   * @param text its words, without markup
   * @param span where it stands in the source
   */
  public record Entry(int level, String id, String text, Span span) {}

  /** Copies the list. */
  public TableOfContents {
    entries = List.copyOf(entries);
  }

  /**
   * {@return the table of a document}
   *
   * @param events its events, which are used up
   */
  public static TableOfContents of(Iterator<? extends Event> events) {
    List<Entry> entries = new ArrayList<>();
    observe(Events.from(events), entries::add).forEachRemaining(event -> {});
    return new TableOfContents(entries);
  }

  /**
   * {@return the entries of some levels}
   *
   * @param highest the level of the highest rank to keep, such as 2
   * @param lowest the level of the lowest, such as 3
   * @throws IllegalArgumentException unless {@code 1 <= highest <= lowest <= 6}
   */
  public TableOfContents withLevels(int highest, int lowest) {
    checkLevels(highest, lowest);
    return new TableOfContents(
        entries.stream()
            .filter(entry -> entry.level() >= highest && entry.level() <= lowest)
            .collect(Collectors.toList()));
  }

  static void checkLevels(int highest, int lowest) {
    if (highest < 1 || lowest < highest || lowest > 6) {
      throw new IllegalArgumentException(
          "levels run from 1 up to 6, not from " + highest + " to " + lowest);
    }
  }

  /** {@return nested lists of links to the headings; nothing if there are none} */
  public Events events() {
    return Events.of(events(Span.NONE));
  }

  /** An entry goes under the last one of a higher rank, so a skipped level leaves no empty item. */
  List<Event> events(Span span) {
    List<Event> events = new ArrayList<>();
    Deque<Integer> openLevels = new ArrayDeque<>();
    for (Entry entry : entries) {
      if (closeItems(openLevels, entry.level(), events, span)) {
        events.add(new Event.Start(LIST, span));
      }
      openLevels.push(entry.level());
      events.add(new Event.Start(ITEM, span));
      List<Event> text =
          entry.text().isEmpty() ? List.of() : List.of(new Event.Text(entry.text(), span));
      events.addAll(Filters.wrap(new Tag.Link("#" + entry.id(), ""), span, text));
    }
    if (!closeItems(openLevels, 0, events, span)) {
      events.add(new Event.End(LIST, span));
    }
    return events;
  }

  /** Ends the items that can't hold a level, and returns whether the next one needs a new list. */
  private static boolean closeItems(
      Deque<Integer> openLevels, int level, List<Event> events, Span span) {
    boolean needsList = true;
    while (!openLevels.isEmpty() && openLevels.getFirst() >= level) {
      openLevels.pop();
      if (!needsList) {
        events.add(new Event.End(LIST, span));
      }
      events.add(new Event.End(ITEM, span));
      needsList = false;
    }
    return needsList;
  }

  /** Returns the events with ids on their headings, and tells of each heading as it passes. */
  static Iterator<Event> observe(Iterator<Event> events, Consumer<Entry> observer) {
    return EventFilter.of(() -> new HeadingIdStage(observer)).apply(events);
  }
}
