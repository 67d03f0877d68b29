package io.pullmark.site.embed;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.site.dialect.Anchor;
import io.pullmark.site.page.PageTitle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Fits the events of a note into another page: they get offsets, ids and labels of their own. */
final class EmbeddedEvents {
  private EmbeddedEvents() {}

  /** Takes the offset at which the note's text begins, and which of the page's embeds it is. */
  static List<Event> of(List<Event> events, long offset, int number) {
    String prefix = PageTitle.EMBEDDED_ID + number + ":";
    List<Event> moved = new ArrayList<>();
    Deque<Tag> open = new ArrayDeque<>();
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      Span span =
          event.span().isNone()
              ? Span.NONE
              : new Span(event.span().start() + offset, event.span().end() + offset);
      if (event instanceof Event.Start start) {
        if (start.tag() instanceof Anchor) {
          i++;
        } else {
          open.push(renamed(start.tag(), prefix, i));
          moved.add(new Event.Start(open.getFirst(), span));
        }
      } else if (event instanceof Event.End) {
        moved.add(new Event.End(open.pop(), span));
      } else {
        moved.add(leafAt(event, span, prefix));
      }
    }
    return moved;
  }

  private static Tag renamed(Tag tag, String prefix, int index) {
    if (tag instanceof Tag.Heading heading) {
      return heading.withId(prefix + index);
    }
    return tag instanceof Tag.FootnoteDefinition definition
        ? new Tag.FootnoteDefinition(prefix + definition.label())
        : tag;
  }

  private static Event leafAt(Event event, Span span, String prefix) {
    if (event instanceof Event.Text text) {
      return new Event.Text(text.text(), span);
    } else if (event instanceof Event.Code code) {
      return new Event.Code(code.code(), span);
    } else if (event instanceof Event.InlineMath math) {
      return new Event.InlineMath(math.tex(), span);
    } else if (event instanceof Event.DisplayMath math) {
      return new Event.DisplayMath(math.tex(), span);
    } else if (event instanceof Event.Html raw) {
      return new Event.Html(raw.html(), span);
    } else if (event instanceof Event.InlineHtml raw) {
      return new Event.InlineHtml(raw.html(), span);
    } else if (event instanceof Event.FootnoteReference reference) {
      return new Event.FootnoteReference(prefix + reference.label(), span);
    } else if (event instanceof Event.TaskListMarker marker) {
      return new Event.TaskListMarker(marker.checked(), span);
    } else if (event instanceof Event.SoftBreak) {
      return new Event.SoftBreak(span);
    }
    return event instanceof Event.HardBreak ? new Event.HardBreak(span) : new Event.Rule(span);
  }
}
