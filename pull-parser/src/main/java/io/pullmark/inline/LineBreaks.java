package io.pullmark.inline;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;

/** Hard and soft line breaks (sections 6.7 and 6.8). */
final class LineBreaks {
  private static final Event SOFT = new Event.SoftBreak();
  private static final Event HARD = new Event.HardBreak();

  private LineBreaks() {}

  /** Scans a line ending, which takes the spaces and tabs before it, and returns its end. */
  static int scan(LeafText text, Tokens tokens, int lineEnding) {
    char[] chars = text.chars();
    int start = Chars.trimEnd(chars, tokens.lastEnd(), lineEnding);
    if (lineEnding - start >= 2 && chars[lineEnding - 1] == ' ' && chars[lineEnding - 2] == ' ') {
      return addHard(text, tokens, start, lineEnding + 1);
    }
    tokens.addLeaf(start, lineEnding + 1, soft(text, start, lineEnding + 1));
    return lineEnding + 1;
  }

  static Event soft(LeafText text, int start, int end) {
    Span span = text.span(start, end);
    return span.isNone() ? SOFT : new Event.SoftBreak(span);
  }

  static int addHard(LeafText text, Tokens tokens, int start, int end) {
    Span span = text.span(start, end);
    tokens.addLeaf(start, end, span.isNone() ? HARD : new Event.HardBreak(span));
    return end;
  }
}
