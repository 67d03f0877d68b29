package io.pullmark.html.live;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.List;

/**
 * What stands in for the start of a live document when its end is rendered: the blocks that are
 * still open, and the earlier elements that writers and filters most often keep count of.
 * Immutable.
 */
final class TailContext {
  // The topics of those elements, as bits.
  static final int HEADINGS = 1;
  static final int FOOTNOTES = 2;
  static final int RAW_HTML = 4;

  /** How many events are remembered. With more, a preview may count wrongly until the end. */
  private static final int MAX_REMEMBERED = 2048;

  private static final Tag PARAGRAPH = new Tag.Paragraph();

  /** A heading, a footnote's reference or definition, or an HTML block. */
  private record Remembered(int topics, List<Event> events) {}

  /** The start of an open block, with the head if it is a table. */
  private record Open(Event.Start start, List<Event> head) {}

  private final List<Open> open;

  /** Shared with the context before it, until either is added to. */
  private List<Remembered> remembered;

  private boolean ownsRemembered;
  private int rememberedEvents;
  private int rememberedTopics;
  private int codeLines;

  TailContext() {
    open = new ArrayList<>();
    remembered = List.of();
  }

  private TailContext(TailContext before) {
    open = new ArrayList<>(before.open);
    remembered = before.remembered;
    rememberedEvents = before.rememberedEvents;
    rememberedTopics = before.rememberedTopics;
    codeLines = before.codeLines;
  }

  static int topicsOf(List<Event> events) {
    int topics = 0;
    for (Event event : events) {
      topics |= topicOf(event);
    }
    return topics;
  }

  /** Returns the context for what follows some more events. */
  TailContext after(List<Event> events) {
    TailContext next = new TailContext(this);
    for (int at = 0; at < events.size(); ) {
      at = next.pass(events, at);
    }
    return next;
  }

  /**
   * Returns a new list of the earlier elements of some topics, and then the open blocks' starts.
   */
  List<Event> events(int topics) {
    List<Event> events = new ArrayList<>();
    if ((topics & rememberedTopics) != 0) {
      for (Remembered element : remembered) {
        if ((element.topics() & topics) != 0) {
          events.addAll(element.events());
        }
      }
    }
    for (Open block : open) {
      events.add(block.start());
      events.addAll(block.head());
    }
    return events;
  }

  /** Returns the ends of the open blocks. */
  List<Event> ends() {
    List<Event> ends = new ArrayList<>();
    for (int i = open.size() - 1; i >= 0; i--) {
      ends.add(new Event.End(open.get(i).start().tag(), open.get(i).start().span()));
    }
    return ends;
  }

  /** Returns how many lines of the open code block come before. */
  int codeLines() {
    return codeLines;
  }

  /** Takes the event or the whole element at an index, and returns the index after it. */
  private int pass(List<Event> events, int at) {
    Event event = events.get(at);
    if (event instanceof Event.FootnoteReference) {
      remember(FOOTNOTES, List.of(new Event.Start(PARAGRAPH), event, new Event.End(PARAGRAPH)));
    } else if (event instanceof Event.Start start) {
      if (topicOf(start) != 0 || start.tag() instanceof Tag.TableHead) {
        return passElement(start, events.subList(at, elementEnd(events, at))) + at;
      }
      open.add(new Open(start, List.of()));
    } else if (event instanceof Event.End) {
      boolean item = open.remove(open.size() - 1).start().tag() instanceof Tag.Item;
      codeLines = 0;
      if (item && innermost() instanceof Tag.ListBlock list) {
        // The list starts later instead, so that its writer has the number of the next item.
        Tag rest = new Tag.ListBlock(list.start() + 1, list.marker(), list.tight());
        Span span = open.remove(open.size() - 1).start().span();
        open.add(new Open(new Event.Start(rest, span), List.of()));
      }
    } else if (event instanceof Event.Text text && innermost() instanceof Tag.CodeBlock) {
      codeLines += (int) text.text().chars().filter(c -> c == '\n').count();
    }
    return at + 1;
  }

  /** These never settle in parts. Returns the number of events. */
  private int passElement(Event.Start start, List<Event> element) {
    if (start.tag() instanceof Tag.TableHead) {
      open.add(new Open(open.remove(open.size() - 1).start(), List.copyOf(element)));
    } else {
      remember(topicsOf(element), element);
    }
    return element.size();
  }

  private void remember(int topics, List<Event> element) {
    if (rememberedEvents + element.size() <= MAX_REMEMBERED) {
      remembered = ownsRemembered ? remembered : new ArrayList<>(remembered);
      ownsRemembered = true;
      remembered.add(new Remembered(topics, List.copyOf(element)));
      rememberedEvents += element.size();
      rememberedTopics |= topics;
    }
  }

  private Tag innermost() {
    return open.isEmpty() ? PARAGRAPH : open.get(open.size() - 1).start().tag();
  }

  private static int elementEnd(List<Event> events, int start) {
    int at = start;
    int depth = 0;
    do {
      Event event = events.get(at++);
      depth += event instanceof Event.Start ? 1 : event instanceof Event.End ? -1 : 0;
    } while (depth > 0);
    return at;
  }

  private static int topicOf(Event event) {
    Tag tag = event instanceof Event.Start start ? start.tag() : null;
    if (tag instanceof Tag.FootnoteDefinition || event instanceof Event.FootnoteReference) {
      return FOOTNOTES;
    }
    return tag instanceof Tag.Heading ? HEADINGS : tag instanceof Tag.HtmlBlock ? RAW_HTML : 0;
  }
}
