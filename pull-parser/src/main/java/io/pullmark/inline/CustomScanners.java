package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.options.InlineScanner;
import io.pullmark.source.LeafText;
import org.jspecify.annotations.Nullable;

/** Calls the user's scanners. They get a copy of the leaf, so they can't see or harm the engine. */
final class CustomScanners {
  private final LeafText text;
  private final Tokens tokens;
  private @Nullable String copy;

  CustomScanners(LeafText text, Tokens tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  void reset() {
    copy = null;
  }

  /** Returns the end of what the scanner finds at its trigger, or NO_MATCH. */
  int scan(InlineScanner scanner, int start) {
    if (copy == null) {
      copy = text.substring(0, text.length());
    }
    InlineScanner.Match match = scanner.scan(copy, start).orElse(null);
    if (match == null) {
      return NO_MATCH;
    }
    int end = match.end();
    if (end <= start || end > text.length()) {
      throw new IllegalStateException(
          String.format(
              "line %s: the scanner for '%s' returned the end %s, which is not from %s to %s",
              text.position(start).line(), text.chars()[start], end, start + 1, text.length()));
    }
    Span span = text.span(start, end);
    int opener = tokens.addLiteral(start, start);
    boolean empty = match.text().isEmpty();
    if (!empty) {
      tokens.addLeaf(start, end, new Event.Text(match.text(), span));
    }
    tokens.pair(
        opener,
        empty ? end : start,
        tokens.addLiteral(end, end),
        end,
        Element.of(match.tag(), span));
    return end;
  }
}
