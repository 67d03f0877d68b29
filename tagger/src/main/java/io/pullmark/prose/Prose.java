package io.pullmark.prose;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One block of prose at a time: its events, and the text that a reader sees in them. Inline markup
 * leaves no trace in that text, so sentences and words run across it.
 */
public final class Prose {
  /** Stands for inline code, maths or a URL, which has a noun's place in its sentence. */
  public static final char OPAQUE = '\uFFFC';

  private static final int LOOKAHEAD = 3;

  private final List<Event> events = new ArrayList<>();

  /** Where the text of each event starts, and after them where the text ends. */
  private int[] starts = new int[32];

  private char[] chars = new char[512];
  private int length;

  /** How many elements are open, from the outermost one whose text is no prose. */
  private int hiddenDepth;

  private boolean ended;

  /** Adds an event, to a new block if the last has ended. Returns whether it ends the block. */
  public boolean add(Event event) {
    if (ended) {
      events.clear();
      length = 0;
      ended = false;
    }
    if (events.size() + 1 == starts.length) {
      starts = Arrays.copyOf(starts, starts.length * 2);
    }
    starts[events.size()] = length;
    events.add(event);
    return !take(event) && end();
  }

  /** Ends the block, and returns whether one had begun. */
  public boolean end() {
    boolean begun = !ended && !events.isEmpty();
    ended = true;
    starts[events.size()] = length;
    Arrays.fill(chars, length, length + LOOKAHEAD, Letters.END);
    return begun;
  }

  public char[] chars() {
    return chars;
  }

  public int length() {
    return length;
  }

  public List<Event> events() {
    return events;
  }

  /** Returns where the text of an event starts; for the one after the last, where the text ends. */
  public int start(int event) {
    return starts[event];
  }

  /** Returns the event that a position is in, given one that isn't after it. */
  public int eventAt(int position, int from) {
    int event = from;
    while (starts[event + 1] <= position) {
      event++;
    }
    return event;
  }

  /** Returns the source of as much of a range as lies in one event. */
  public Span span(int event, int start, int end) {
    if (events.get(event) instanceof Event.Text text) {
      return text.subText(
              Math.max(start - starts[event], 0), Math.min(end - starts[event], text.length()))
          .span();
    }
    return events.get(event).span();
  }

  /** Adds an event's text, and returns whether the block goes on. */
  private boolean take(Event event) {
    if (event instanceof Event.Start start) {
      if (hiddenDepth > 0 || hides(start.tag())) {
        standIn(start.tag());
        hiddenDepth++;
      }
      return !start.tag().isBlock();
    } else if (event instanceof Event.End end) {
      hiddenDepth = Math.max(hiddenDepth - 1, 0);
      return !end.tag().isBlock();
    } else if (hiddenDepth == 0) {
      takeLeaf(event);
    }
    return !(event instanceof Event.Rule);
  }

  private void takeLeaf(Event leaf) {
    if (leaf instanceof Event.Text text) {
      reserve(text.length());
      text.copyTo(chars, length);
      length += text.length();
    } else if (leaf instanceof Event.Code
        || leaf instanceof Event.InlineMath
        || leaf instanceof Event.DisplayMath) {
      append(OPAQUE);
    } else if (leaf instanceof Event.SoftBreak
        || leaf instanceof Event.HardBreak
        || isBreakTag(leaf)) {
      append(' ');
    }
  }

  private void standIn(Tag hidden) {
    if (hiddenDepth == 0 && (hidden instanceof Tag.Link || hidden instanceof Tag.Image)) {
      append(hidden instanceof Tag.Link ? OPAQUE : ' ');
    }
  }

  private static boolean hides(Tag tag) {
    if (tag instanceof Tag.Link link) {
      return switch (link.type()) {
        case AUTOLINK, EMAIL, BARE_URL, BARE_EMAIL -> true;
        default -> false;
      };
    } else if (tag instanceof Tag.Custom custom) {
      return List.of("rt", "rp", "sup").contains(custom.element()); // Readings, footnote numbers.
    }
    return tag instanceof Tag.CodeBlock || tag instanceof Tag.Metadata || tag instanceof Tag.Image;
  }

  private static boolean isBreakTag(Event leaf) {
    return leaf instanceof Event.InlineHtml html && html.html().regionMatches(true, 0, "<br", 0, 3);
  }

  private void append(char c) {
    reserve(1);
    chars[length++] = c;
  }

  private void reserve(int count) {
    if (length + count + LOOKAHEAD > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(length + count + LOOKAHEAD, chars.length * 2));
    }
  }
}
