package io.pullmark.convert.inlines;

import io.pullmark.convert.escapes.Delimiter;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.List;

/**
 * Tidies the content of a leaf. Soft breaks become newlines in text, neighbours that Markdown can't
 * keep apart are joined, and what it can't write empty is left out.
 */
public final class InlineEvents {
  private InlineEvents() {}

  public static List<Event> of(List<Event> content) {
    return joined(withoutEmpty(content));
  }

  public static boolean isEmpty(List<Event> content) {
    boolean startsWithText =
        !content.isEmpty() && content.get(0) instanceof Event.Text text && text.length() > 0;
    return !startsWithText && withoutEmpty(content).isEmpty();
  }

  /** Returns the characters that an event holds. */
  public static String literal(Event event) {
    if (event instanceof Event.Text text) {
      return text.text();
    } else if (event instanceof Event.Code code) {
      return code.code();
    } else if (event instanceof Event.Html html) {
      return html.html();
    } else if (event instanceof Event.InlineHtml html) {
      return html.html();
    } else if (event instanceof Event.InlineMath math) {
      return math.tex();
    } else if (event instanceof Event.DisplayMath math) {
      return math.tex();
    }
    return event instanceof Event.SoftBreak || event instanceof Event.HardBreak ? "\n" : "";
  }

  private static List<Event> withoutEmpty(List<Event> content) {
    List<Event> events = new ArrayList<>();
    boolean newLineDue = false;
    for (Event event : content) {
      int last = events.size() - 1;
      if (isBlockEdge(event)) {
        newLineDue = last >= 0;
      } else if (event instanceof Event.End end) {
        if (Delimiter.isDelimited(end.tag()) && events.get(last) instanceof Event.Start) {
          events.remove(last);
        } else {
          events.add(event);
        }
      } else if (!isEmptyLeaf(event)) {
        if (newLineDue) {
          events.add(new Event.SoftBreak());
          newLineDue = false;
        }
        events.add(event);
      }
    }
    return events;
  }

  private static List<Event> joined(List<Event> events) {
    List<Event> joined = new ArrayList<>();
    int at = 0;
    while (at < events.size()) {
      Event first = events.get(at);
      boolean code = first instanceof Event.Code;
      if (!code && !isText(first)) {
        joined.add(events.get(at++));
        continue;
      }
      StringBuilder run = new StringBuilder();
      while (at < events.size()
          && (code ? events.get(at) instanceof Event.Code : isText(events.get(at)))) {
        run.append(literal(events.get(at++)));
      }
      String content = run.toString().replace('\0', '\uFFFD');
      joined.add(code ? new Event.Code(content) : new Event.Text(content));
    }
    return joined;
  }

  private static boolean isText(Event event) {
    return event instanceof Event.Text || event instanceof Event.SoftBreak;
  }

  private static boolean isEmptyLeaf(Event event) {
    if (event instanceof Event.Text text) {
      return text.length() == 0;
    }
    return (event instanceof Event.Code
            || event instanceof Event.InlineMath
            || event instanceof Event.InlineHtml
            || event instanceof Event.Html)
        && literal(event).isEmpty();
  }

  /** Of a block that a filter put within a leaf, only the content can be written. */
  private static boolean isBlockEdge(Event event) {
    Tag tag =
        event instanceof Event.Start start
            ? start.tag()
            : event instanceof Event.End end ? end.tag() : null;
    return tag == null
        ? event instanceof Event.Rule
        : tag.isBlock() && !(tag instanceof Tag.Custom);
  }
}
