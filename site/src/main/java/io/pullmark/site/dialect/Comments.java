package io.pullmark.site.dialect;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Removes Obsidian's {@code %%comments%%}, which may span blocks. A mark in code is none, and one
 * without a partner stays text.
 */
final class Comments {
  /** The index of a text among the events, and of a mark in it. */
  private record Mark(int event, int at) {}

  private final List<Event> kept = new ArrayList<>();

  /** For each open element, its index among the kept events. */
  private final Deque<Integer> open = new ArrayDeque<>();

  /** The kept events before this index may belong to an element that a comment has emptied. */
  private int lastCut = -1;

  private Comments() {}

  /** Outside a vault, marks count only around whole words, which keeps {@code %%d and %%s}. */
  static List<Event> remove(List<Event> events, String source, boolean vault) {
    List<Mark> marks = marksIn(events, source, vault);
    Comments comments = new Comments();
    int next = 0;
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      int from = 0;
      for (; next < marks.size() && marks.get(next).event() == i; next++) {
        if (next % 2 == 0) {
          comments.keepPart((Event.Text) event, from, marks.get(next).at());
        }
        from = marks.get(next).at() + 2;
        comments.lastCut = comments.kept.size();
      }
      boolean hidden = next % 2 == 1;
      if (from > 0 && !hidden && event instanceof Event.Text text) {
        comments.keepPart(text, from, text.text().length());
      } else {
        comments.add(event, hidden);
      }
    }
    return comments.kept;
  }

  private static List<Mark> marksIn(List<Event> events, String source, boolean vault) {
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      if (EventLists.startsVerbatim(events.get(i))) {
        i = EventLists.endOf(events, i);
      } else if (events.get(i) instanceof Event.Text event
          && event.text().contains("%%")
          && !EventLists.isEscaped(source, event.span(), "%")) {
        String text = event.text();
        for (int at = text.indexOf("%%"); at >= 0; at = text.indexOf("%%", at + 2)) {
          int outside = marks.size() % 2 == 0 ? at - 1 : at + 2;
          if (vault
              || outside < 0
              || outside == text.length()
              || !Character.isLetterOrDigit(text.charAt(outside))) {
            marks.add(new Mark(i, at));
          } else if (marks.size() % 2 == 1) {
            marks.remove(marks.size() - 1);
          }
        }
      }
    }
    return marks.subList(0, marks.size() / 2 * 2);
  }

  private void keepPart(Event.Text text, int from, int to) {
    if (from < to) {
      kept.add(new Event.Text(text.text().substring(from, to), text.span()));
    }
  }

  /** Starts and ends are kept in pairs, around whatever is left of their elements. */
  private void add(Event event, boolean hidden) {
    if (event instanceof Event.Start) {
      open.push(kept.size());
      kept.add(event);
    } else if (event instanceof Event.End end) {
      int start = open.pop();
      List<Event> content = kept.subList(start + 1, kept.size());
      boolean keepsColumn = end.tag() instanceof Tag.TableCell && !hidden;
      if (lastCut > start && !keepsColumn && content.stream().allMatch(EventLists::isBlank)) {
        kept.subList(start, kept.size()).clear();
        lastCut = start;
      } else {
        kept.add(event);
      }
    } else if (!hidden) {
      kept.add(event);
    }
    if (hidden) {
      lastCut = kept.size();
    }
  }
}
