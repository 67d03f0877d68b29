package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.MathSyntax;

/** Formulas in the notations of {@link MathSyntax}. */
final class StrictMaths {
  private final MathSyntax syntax;
  private final LeafText text;
  private final Tokens tokens;

  StrictMaths(MathSyntax syntax, LeafText text, Tokens tokens) {
    this.syntax = syntax;
    this.text = text;
    this.tokens = tokens;
  }

  /** Scans from a dollar or a backslash, and returns where to go on, or NO_MATCH. */
  int scan(int start) {
    char[] chars = text.chars();
    int end = syntax.scan(chars, start);
    if (end != NO_MATCH) {
      add(text, tokens, start, end - MathSyntax.delimiterLength(chars, start), end);
    } else if (chars[start] == '$') {
      return Chars.runEnd(chars, start); // No part of a longer run opens anything.
    }
    return end;
  }

  /** Adds the formula whose opener is at a position. */
  static void add(LeafText text, Tokens tokens, int start, int texEnd, int end) {
    char[] chars = text.chars();
    String tex = text.substring(start + MathSyntax.delimiterLength(chars, start), texEnd);
    Span span = text.span(start, end);
    tokens.addLeaf(
        start,
        end,
        MathSyntax.isDisplay(chars, start)
            ? new Event.DisplayMath(tex, span)
            : new Event.InlineMath(tex, span));
  }
}
