package io.pullmark.convert.rewrite;

import io.pullmark.convert.blocks.EventBalance;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Collects a filter's events in the form that a parser would give them. */
final class FilteredEvents {
  private final List<Event> events;
  private final Deque<Event.Start> open = new ArrayDeque<>();
  private final List<Event.Text> texts = new ArrayList<>();

  private FilteredEvents(int expected) {
    this.events = new ArrayList<>(expected);
  }

  /** Joins texts, leaves out what Markdown can't write empty, and refuses unbalanced events. */
  static List<Event> collect(Iterator<Event> filtered, int expected) {
    FilteredEvents collected = new FilteredEvents(expected);
    while (filtered.hasNext()) {
      collected.add(Objects.requireNonNull(filtered.next(), "the filter gave a null event"));
    }
    collected.joinTexts();
    EventBalance.requireClosed(collected.open.peek());
    return collected.events;
  }

  private void add(Event event) {
    if (event instanceof Event.Text text) {
      if (text.length() > 0) {
        texts.add(text);
      }
      return;
    }
    joinTexts();
    if (event instanceof Event.End end) {
      EventBalance.requireMatch(open.peek(), end);
      Event.Start start = open.pop();
      if (events.get(events.size() - 1) instanceof Event.Start && needsContent(start.tag())) {
        events.remove(events.size() - 1);
      } else {
        events.add(end.tag() == start.tag() ? end : new Event.End(start.tag(), end.span()));
      }
      return;
    } else if (event instanceof Event.Start start) {
      open.push(start);
    }
    events.add(event);
  }

  private static boolean needsContent(Tag tag) {
    return tag instanceof Tag.Paragraph
        || tag instanceof Tag.ListBlock
        || tag instanceof Tag.DefinitionList
        || tag instanceof Tag.HtmlBlock;
  }

  private void joinTexts() {
    if (texts.size() == 1) {
      events.add(texts.get(0));
    } else if (!texts.isEmpty()) {
      StringBuilder joined = new StringBuilder();
      texts.forEach(text -> joined.append(text.text()));
      events.add(new Event.Text(joined, texts.get(0).span()));
    }
    texts.clear();
  }
}
