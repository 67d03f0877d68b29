package io.pullmark.html;

import io.pullmark.event.Event;
import java.util.Iterator;

/** Reads the content of an element as plain text, for places where HTML has no markup. */
final class PlainContent {
  private PlainContent() {}

  /** Consumes the events after a start up to its end, and that too. */
  static String read(Iterator<? extends Event> events) {
    StringBuilder plain = new StringBuilder();
    int depth = 1;
    while (depth > 0 && events.hasNext()) {
      Event event = events.next();
      if (event instanceof Event.Start) {
        depth++;
      } else if (event instanceof Event.End) {
        depth--;
      } else {
        plain.append(textOf(event));
      }
    }
    return plain.toString();
  }

  private static String textOf(Event event) {
    if (event instanceof Event.Text text) {
      return text.text();
    } else if (event instanceof Event.Code code) {
      return code.code();
    } else if (event instanceof Event.InlineMath math) {
      return math.tex();
    } else if (event instanceof Event.DisplayMath math) {
      return math.tex();
    }
    return event instanceof Event.SoftBreak || event instanceof Event.HardBreak ? "\n" : "";
  }
}
