package io.pullmark.inline;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.shortcut.Shortcut;
import io.pullmark.source.LeafText;
import io.pullmark.text.Capacity;
import io.pullmark.text.Slice;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the parser has made of one leaf, until it is pulled. Text, code spans and HTML blocks are
 * ranges, which become events only if they don't take the {@link Shortcut}. The ranges point into
 * the {@link LeafText}, so the queue must be drained before the next leaf is loaded.
 */
public final class EventQueue {
  /** Some text, which may be empty, and what follows it. Each is used again for every leaf. */
  private static final class Entry {
    int textStart;
    int textEnd;
    boolean plainText;

    int follower;

    // A code span starts where the text ends.
    int codeEnd;
    boolean plainCode;
  }

  private record HtmlBlock(Slice html, Span span) {}

  // What may follow the text. An event and an HTML block are the entry's payload.
  private static final int NOTHING = 0;
  private static final int EVENT = 1;
  private static final int CODE = 2;
  private static final int HTML = 3;

  private static final int MIN_CAPACITY = 24;
  private static final Entry[] NO_ENTRIES = {};
  private static final Object[] NO_PAYLOADS = {};

  private final LeafText text;

  private Entry[] entries = NO_ENTRIES;
  private @Nullable Object[] payloads = NO_PAYLOADS;
  private int size;
  private int next;

  /** Whether the last entry still has nothing after its text. */
  private boolean endsInText;

  public EventQueue(LeafText text) {
    this.text = text;
  }

  /** Adds a range that stands for a text on each of its lines, and a soft break for each LF. */
  void addText(int start, int end, boolean plain) {
    Entry entry = append(start, end);
    entry.plainText = plain;
    entry.follower = NOTHING;
    endsInText = true;
  }

  public void add(Event event) {
    follow(EVENT, 0);
    payloads[size - 1] = event;
  }

  /** Adds a code span whose content is its text as it stands, less one backtick at each end. */
  void addCode(int start, int end, boolean plain) {
    Entry entry = follow(CODE, start);
    entry.codeEnd = end;
    entry.plainCode = plain;
  }

  /** Adds the content of an HTML block. */
  public void addHtml(Slice html, Span span) {
    follow(HTML, 0);
    payloads[size - 1] = new HtmlBlock(html, span);
  }

  /** Takes back a start that nothing has followed, and returns whether there was one. */
  public boolean retract(Event.Start start) {
    boolean isLast =
        size > next && entries[size - 1].follower == EVENT && payloads[size - 1] == start;
    size -= isLast ? 1 : 0;
    return isLast;
  }

  public boolean isEmpty() {
    return next == size;
  }

  /** Takes the next event, or null if none is left. Ranges before it may go to a shortcut. */
  public @Nullable Event poll(@Nullable Shortcut shortcut) {
    while (next < size) {
      Entry entry = entries[next];
      if (entry.textStart < entry.textEnd && !takesText(shortcut, entry)) {
        return takeLine(entry);
      }
      Object payload = payloads[next++];
      if (entry.follower == EVENT) {
        return (Event) payload;
      } else if (entry.follower == CODE && !takesCode(shortcut, entry)) {
        String code = text.substring(entry.textEnd + 1, entry.codeEnd - 1);
        return new Event.Code(code, text.span(entry.textEnd, entry.codeEnd));
      } else if (entry.follower == HTML
          && payload instanceof HtmlBlock block
          && !takesHtml(shortcut, block.html())) {
        return new Event.Html(block.html().toString(), block.span());
      }
    }
    return null;
  }

  /**
   * Lets go of the payloads. Filling an array that has grown old costs a collector's barrier each.
   */
  public void renew() {
    payloads = NO_PAYLOADS;
    clear();
  }

  public void clear() {
    size = 0;
    next = 0;
    endsInText = false;
  }

  /** Offers a shortcut an entry's text, and returns whether it took all of it. */
  private boolean takesText(@Nullable Shortcut shortcut, Entry entry) {
    if (shortcut != null) {
      int end = shortcut.takesSoftBreaks() ? entry.textEnd : firstLineEnd(entry);
      entry.textStart = shortcut.offerText(text.chars(), entry.textStart, end, entry.plainText);
    }
    return entry.textStart == entry.textEnd;
  }

  private boolean takesCode(@Nullable Shortcut shortcut, Entry entry) {
    return shortcut != null
        && shortcut.offerCode(text.chars(), entry.textEnd + 1, entry.codeEnd - 1, entry.plainCode);
  }

  private static boolean takesHtml(@Nullable Shortcut shortcut, Slice html) {
    return shortcut != null && shortcut.offerHtml(html.source(), html.start(), html.end());
  }

  /** Takes the first line of an entry's text, or the line ending that it starts with. */
  private Event takeLine(Entry entry) {
    int start = entry.textStart;
    int lineEnd = firstLineEnd(entry);
    entry.textStart = Math.max(lineEnd, start + 1);
    if (entry.follower == NOTHING && entry.textStart == entry.textEnd) {
      next++;
    }
    return lineEnd == start
        ? LineBreaks.soft(text, start, start + 1)
        : text.textEvent(start, lineEnd, entry.plainText);
  }

  private int firstLineEnd(Entry entry) {
    return Math.min(text.lineEnd(entry.textStart), entry.textEnd);
  }

  /** Puts something after the last text, or else after an empty one at a position. */
  private Entry follow(int follower, int position) {
    Entry entry = endsInText ? entries[size - 1] : append(position, position);
    entry.follower = follower;
    endsInText = false;
    return entry;
  }

  private Entry append(int textStart, int textEnd) {
    if (size == payloads.length) {
      grow();
    }
    Entry entry = entries[size++];
    entry.textStart = textStart;
    entry.textEnd = textEnd;
    return entry;
  }

  private void grow() {
    payloads = Arrays.copyOf(payloads, Math.max(MIN_CAPACITY, Capacity.after(size)));
    int made = entries.length;
    if (made < payloads.length) {
      entries = Arrays.copyOf(entries, payloads.length);
      for (int i = made; i < entries.length; i++) {
        entries[i] = new Entry();
      }
    }
  }
}
