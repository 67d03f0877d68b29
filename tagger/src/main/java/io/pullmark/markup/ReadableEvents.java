package io.pullmark.markup;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;

/**
 * A document as the linter gives it to the tagger. All that a reader sees and that is no prose
 * becomes a code span, so that the words on its two sides are not taken for neighbours. A line
 * break becomes a rule, which ends a sentence. Tags of Markdown's inlines are dropped.
 */
public final class ReadableEvents implements Iterator<Event> {
  private final Iterator<Event> events;
  private final String source;
  private final boolean readsQuotes;
  private final HtmlText html;
  private final TemplateTags templates;
  private final Queue<Event> ready = new ArrayDeque<>();

  /** How many elements are open, from the outermost one that isn't read. */
  private int hiddenDepth;

  private long templateEnd;

  public ReadableEvents(
      Iterator<Event> events, String source, boolean readsQuotes, DisabledRules disabled) {
    this.events = events;
    this.source = source;
    this.readsQuotes = readsQuotes;
    this.html = new HtmlText(source, this::addLeaf, disabled);
    this.templates = new TemplateTags(source);
  }

  static Event standIn(Span span) {
    return new Event.Code("…", span);
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && events.hasNext()) {
      take(events.next());
    }
    return !ready.isEmpty();
  }

  @Override
  public Event next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  private void take(Event event) {
    if (event instanceof Event.Start start) {
      start(start);
    } else if (event instanceof Event.End end) {
      hiddenDepth = Math.max(hiddenDepth - 1, 0);
      if (end.tag().isBlock()) {
        html.endBlock();
        ready.add(new Event.Rule(end.span()));
      }
    } else if (event instanceof Event.Html raw) {
      html.read(raw.html(), raw.span());
    } else if (event instanceof Event.InlineHtml raw) {
      html.read(raw.html(), raw.span());
    } else if (html.isInLiteral()) {
      return;
    } else if (event instanceof Event.InlineMath || event instanceof Event.DisplayMath) {
      addLeaf(standIn(event.span()));
    } else {
      addLeaf(event instanceof Event.HardBreak ? new Event.Rule(event.span()) : event);
    }
  }

  private void start(Event.Start start) {
    boolean hides = hiddenDepth > 0 || isUnread(start);
    if (start.tag().isBlock()) {
      ready.add(new Event.Rule(start.span()));
    } else if (hides) {
      addLeaf(standIn(start.span()));
    }
    hiddenDepth += hides ? 1 : 0;
  }

  private boolean isUnread(Event.Start start) {
    Tag tag = start.tag();
    if (tag instanceof Tag.Link link) {
      return switch (link.type()) {
        case AUTOLINK, EMAIL, BARE_URL, BARE_EMAIL -> true;
        case WIKILINK -> !sourceOf(start.span()).contains("|");
        default -> false;
      };
    } else if (tag instanceof Tag.BlockQuote quote) {
      return !readsQuotes && quote.kind() == null;
    }
    return tag instanceof Tag.CodeBlock
        || tag instanceof Tag.Metadata
        || tag instanceof Tag.Image
        || tag instanceof Tag.Strikethrough;
  }

  private String sourceOf(Span span) {
    return source.substring((int) span.start(), (int) span.end());
  }

  private void addLeaf(Event leaf) {
    // A callout's default title has no source.
    if (hiddenDepth > 0 || leaf.span().length() == 0 || leaf.span().end() <= templateEnd) {
      return;
    }
    if (leaf instanceof Event.Text text) {
      addText(text);
    } else {
      ready.add(leaf);
    }
  }

  private void addText(Event.Text text) {
    String chars = text.text();
    int done = skipTemplate(text, 0);
    for (int at = chars.indexOf('{', done);
        at >= 0;
        at = chars.indexOf('{', Math.max(done, at + 1))) {
      int start = (int) offset(text, at);
      int end = templates.endOfTagAt(start);
      if (end >= 0) {
        addPart(text, done, at);
        ready.add(standIn(new Span(start, end)));
        templateEnd = end;
        done = skipTemplate(text, at);
      }
    }
    addPart(text, done, text.length());
  }

  private int skipTemplate(Event.Text text, int from) {
    int at = from;
    while (at < text.length()
        && text.span().start() < templateEnd
        && offset(text, at) < templateEnd) {
      at++;
    }
    return at;
  }

  private void addPart(Event.Text text, int from, int to) {
    if (from < to) {
      ready.add(to - from == text.length() ? text : text.subText(from, to));
    }
  }

  private static long offset(Event.Text text, int at) {
    return text.subText(at, at + 1).span().start();
  }
}
