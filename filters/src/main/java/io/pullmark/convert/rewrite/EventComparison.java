package io.pullmark.convert.rewrite;

import io.pullmark.convert.inlines.InlineEvents;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares events without their spans. */
final class EventComparison {
  private EventComparison() {}

  static boolean same(List<Event> old, List<Event> fresh) {
    for (int at = 0; at < old.size() && old.size() == fresh.size(); at++) {
      if (!same(old.get(at), fresh.get(at))) {
        return false;
      }
    }
    return old.size() == fresh.size();
  }

  static boolean same(Iterator<Event> old, List<Event> fresh) {
    for (Event event : fresh) {
      if (!old.hasNext() || !same(old.next(), event)) {
        return false;
      }
    }
    return !old.hasNext();
  }

  static boolean same(Event a, Event b) {
    if (a == b) {
      return true;
    } else if (a.getClass() != b.getClass()) {
      return false;
    } else if (a instanceof Event.Text text) {
      return text.length() == ((Event.Text) b).length()
          && text.text().equals(((Event.Text) b).text());
    } else if (a instanceof Event.Start start) {
      return same(start.tag(), ((Event.Start) b).tag());
    } else if (a instanceof Event.End end) {
      return same(end.tag(), ((Event.End) b).tag());
    }
    return value(a).equals(value(b));
  }

  static boolean same(@Nullable Tag a, @Nullable Tag b) {
    if (a == null || b == null || a.getClass() != b.getClass()) {
      return a == null && b == null;
    }
    LinkParts link = LinkParts.of(a);
    return link == null ? a.equals(b) : link.isSameAs(Objects.requireNonNull(LinkParts.of(b)));
  }

  /** Returns a hash that is equal for events that are the same. */
  static long key(Event event) {
    Tag tag = tagOf(event);
    LinkParts link = tag == null ? null : LinkParts.of(tag);
    String value = link != null ? link.destination() + "\n" + link.title() : value(event);
    long tagKey =
        tag == null
            ? 0
            : Alignment.mix(tag.getClass().getName().hashCode(), link == null ? tag.hashCode() : 0);
    return Alignment.mix(
        Alignment.mix(event.getClass().getName().hashCode(), tagKey), Alignment.hash(value));
  }

  static @Nullable Tag tagOf(Event event) {
    return event instanceof Event.Start start
        ? start.tag()
        : event instanceof Event.End end ? end.tag() : null;
  }

  private static String value(Event event) {
    if (event instanceof Event.FootnoteReference footnote) {
      return footnote.label();
    }
    return event instanceof Event.TaskListMarker task && task.checked()
        ? "x"
        : InlineEvents.literal(event);
  }
}
