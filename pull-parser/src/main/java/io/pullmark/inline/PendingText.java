package io.pullmark.inline;

import io.pullmark.event.Event;
import io.pullmark.source.LeafText;
import io.pullmark.source.TextBuilder;
import io.pullmark.text.Chars;
import org.jspecify.annotations.Nullable;

/**
 * The text of a leaf since the last markup that was emitted. It goes into the queue as one range,
 * lines and all. Only a line in which something is replaced has to be an event at once.
 */
final class PendingText {
  private final LeafText text;
  private final EventQueue out;

  private int start;

  /** Whether it is plain, as far as it is known. */
  private boolean plain;

  /** The line that has replacements, up to the start. */
  private @Nullable TextBuilder replaced;

  PendingText(LeafText text, EventQueue out) {
    this.text = text;
    this.out = out;
  }

  /** Starts on a leaf, at a position. */
  void reset(int from) {
    replaced = null;
    skipTo(from);
  }

  int start() {
    return start;
  }

  void skipTo(int position) {
    start = position;
    plain = true;
  }

  void markNotPlain() {
    plain = false;
  }

  /** Replaces a range within one line, which comes after those replaced so far. */
  void replace(int from, int to, String replacement) {
    int lineStart = from;
    while (lineStart > start && text.chars()[lineStart - 1] != '\n') {
      lineStart--;
    }
    if (lineStart > start) {
      emitUpTo(lineStart);
    }
    if (replaced == null) {
      replaced = new TextBuilder(text, start);
    }
    replaced.replace(from, to, replacement);
    start = to;
  }

  void emitUpTo(int end) {
    if (replaced != null) {
      finishLine(replaced, end);
    }
    if (start < end) {
      out.addText(start, end, plain);
    }
    start = end;
  }

  /** Emits the text before a code span in single backticks, and then the span. */
  void emitWithCode(int from, int to, boolean plainCode) {
    emitUpTo(from);
    out.addCode(from, to, plainCode);
    skipTo(to);
  }

  private void finishLine(TextBuilder line, int end) {
    replaced = null;
    start = Chars.indexOf(text.chars(), '\n', start, end);
    Event.Text event = line.finish(start);
    if (event.length() > 0) {
      out.add(event);
    }
  }
}
