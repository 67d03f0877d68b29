package io.pullmark.convert.rewrite;

import io.pullmark.convert.blocks.HeadingWriter;
import io.pullmark.convert.escapes.Delimiter;
import io.pullmark.convert.inlines.InlineEvents;
import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.convert.syntax.RawHtmlTags;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What events render as, whatever their spelling: a key for each edge of a block and for each run
 * of inlines. An element counts as its HTML, since that is how the writer may have to spell it.
 */
final class Meaning {
  private final TargetDialect dialect;
  private final List<Event> events;
  private long[] keys = new long[16];

  /** The index of the first event of each key. */
  private int[] firstEvents = new int[16];

  private int size;

  Meaning(List<Event> events, TargetDialect dialect) {
    this.dialect = dialect;
    this.events = events;
    int run = 0;
    Tag around = null;
    for (int at = 0; at < events.size(); at++) {
      Event event = events.get(at);
      Tag tag = EventComparison.tagOf(event);
      if (tag == null ? event instanceof Event.Rule : tag.isBlock()) {
        addContent(run, at, around);
        around = event instanceof Event.Start ? tag : null;
        if (!(tag instanceof Tag.HtmlBlock)) {
          String html = tag == null ? "<hr />" : edge(tag, event instanceof Event.Start);
          add(html.isEmpty() ? "" : html + "\n", at);
        }
        run = at + 1;
      }
    }
    addContent(run, events.size(), around);
    keys = Arrays.copyOf(keys, size);
  }

  /** Returns the ranges of these events that the other meaning has otherwise. */
  List<Alignment.Gap> differences(Meaning other) {
    List<Alignment.Gap> ranges = new ArrayList<>();
    for (Alignment.Gap gap : Alignment.gaps(keys, other.keys)) {
      ranges.add(
          new Alignment.Gap(
              firstEvent(gap.oldFrom()),
              firstEvent(gap.oldTo()),
              other.firstEvent(gap.newFrom()),
              other.firstEvent(gap.newTo())));
    }
    return ranges;
  }

  /** Returns how many keys of the two have no partner. */
  int distance(Meaning other) {
    int distance = 0;
    for (Alignment.Gap gap : Alignment.gaps(keys, other.keys)) {
      distance += gap.oldTo() - gap.oldFrom() + gap.newTo() - gap.newFrom();
    }
    return distance;
  }

  private int firstEvent(int key) {
    return key < size ? firstEvents[key] : events.size();
  }

  private void add(String html, int event) {
    if (html.isEmpty()) {
      return;
    } else if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      firstEvents = Arrays.copyOf(firstEvents, 2 * size);
    }
    keys[size] = Alignment.hash(html);
    firstEvents[size++] = event;
  }

  private void addContent(int from, int to, @Nullable Tag around) {
    StringBuilder html = new StringBuilder();
    for (Event event : InlineEvents.of(events.subList(from, to))) {
      html.append(inline(event));
    }
    if (around instanceof Tag.Heading heading) {
      String suffix = HeadingWriter.suffix(heading, dialect);
      html.append(suffix.startsWith(" ") ? "\0" : "").append(suffix);
    }
    boolean lines =
        around instanceof Tag.HtmlBlock
            || around instanceof Tag.CodeBlock
            || around instanceof Tag.Metadata;
    add(lines ? LiteralSpelling.terminated(html.toString()) : html.toString(), from);
  }

  private String inline(Event event) {
    Tag tag = EventComparison.tagOf(event);
    String literal = InlineEvents.literal(event);
    if (tag != null) {
      return edge(tag, event instanceof Event.Start);
    } else if (event instanceof Event.Text) {
      return literal.replace("&", "&amp;").replace("<", "&lt;");
    } else if (event instanceof Event.InlineHtml || event instanceof Event.Html) {
      return literal;
    }
    return event instanceof Event.HardBreak ? "<br />" : "\0" + EventComparison.key(event) + "\0";
  }

  private String edge(Tag tag, boolean opens) {
    Delimiter.Syntax delimited = Delimiter.syntaxOf(tag);
    if (delimited != null) {
      return (opens ? "<" : "</") + delimited.htmlElement() + ">";
    } else if (tag instanceof Tag.Custom custom) {
      return opens ? RawHtmlTags.open(custom) : RawHtmlTags.close(custom);
    }
    return "\0" + tag.getClass().getName() + (opens ? details(tag) : "/") + "\0";
  }

  private String details(Tag tag) {
    LinkParts link = LinkParts.of(tag);
    if (link != null) {
      return link.destination() + "\0" + link.title();
    } else if (tag instanceof Tag.Heading heading) {
      return Integer.toString(heading.level());
    } else if (tag instanceof Tag.ListBlock list) {
      return list.isOrdered() ? Integer.toString(list.start()) : "";
    } else if (tag instanceof Tag.CodeBlock code) {
      return code.info();
    } else if (tag instanceof Tag.BlockQuote quote) {
      return String.valueOf(quote.kind());
    }
    return tag instanceof Tag.Table
            || tag instanceof Tag.Container
            || tag instanceof Tag.Metadata
            || tag instanceof Tag.FootnoteDefinition
        ? tag.toString()
        : "";
  }
}
