package io.pullmark.inline;

import io.pullmark.event.Span;
import io.pullmark.source.LeafText;
import io.pullmark.text.Capacity;
import io.pullmark.text.Chars;
import io.pullmark.text.Flanking;
import java.util.Arrays;

/** The delimiter stack, and the pairing of its runs (the spec's appendix, "process emphasis"). */
final class Delimiters {
  /** Closers of a rule differ, for pairing, by their length modulo 3 and whether they can open. */
  private static final int CLOSER_CLASSES = 6;

  private static final DelimiterRun[] NO_RUNS = {};

  private final LeafText text;
  private final Tokens tokens;
  private final InlineSyntax syntax;
  private final Flanking sides;

  /**
   * For each class of closer, the token below which no opener suits it. A failed search raises it,
   * and a successful one discards what it passed over, so no opener is passed often.
   */
  private final int[] searchFloors;

  private DelimiterRun[] runs = NO_RUNS;
  private int size;

  Delimiters(LeafText text, Tokens tokens, InlineSyntax syntax, boolean cjkFriendly) {
    this.sides = new Flanking(cjkFriendly);
    this.text = text;
    this.tokens = tokens;
    this.syntax = syntax;
    this.searchFloors = new int[syntax.delimiterRuleCount() * CLOSER_CLASSES];
  }

  int size() {
    return size;
  }

  DelimiterRun run(int index) {
    return runs[index];
  }

  /** Forgets the runs from an index on. They stay text. */
  void truncate(int index) {
    size = index;
  }

  /** Keeps the runs from an index on from pairing, up to the one at a token. */
  void disable(int index, int token) {
    for (int i = index; i < size && runs[i].token < token; i++) {
      runs[i].canOpen = false;
      runs[i].canClose = false;
    }
  }

  /** Scans the run at a position, and returns its end. */
  int scan(int start) {
    char[] chars = text.chars();
    int end = Chars.runEnd(chars, start);
    int ruleIndex = syntax.delimiterRuleIndex(chars[start]);
    DelimiterRule rule = syntax.delimiterRule(ruleIndex);
    sides.measure(chars, start, end);
    boolean canOpen = rule.canOpen(sides, end - start);
    boolean canClose = rule.canClose(sides, end - start);
    if (canOpen || canClose) {
      DelimiterRun run = push();
      run.rule = rule;
      run.ruleIndex = ruleIndex;
      run.canOpen = canOpen;
      run.canClose = canClose;
      run.length = end - start;
      run.remaining = end - start;
      run.token = tokens.size();
      for (int at = start; at < end; at++) {
        tokens.addLiteral(at, at + 1);
      }
    }
    if (chars[start] == '"') {
      tokens.addMarkupChar(end - 1); // The one such char that custom syntax may take.
    }
    return end;
  }

  /** Pairs the runs from an index on, and leaves there only the openers that found no closer. */
  void pairFrom(int bottom) {
    if (size == bottom) {
      return;
    }
    Arrays.fill(searchFloors, 0);
    int top = bottom; // The openers that are still open are moved down to below this.
    for (int i = bottom; i < size; i++) {
      DelimiterRun run = runs[i];
      if (run.canClose) {
        top = close(run, bottom, top);
      }
      if (run.canOpen && run.remaining > 0) {
        runs[i] = runs[top];
        runs[top++] = run;
      }
    }
    size = top;
  }

  /** Pairs a closer with as many openers as it can, and returns the new top of the openers. */
  private int close(DelimiterRun closer, int bottom, int oldTop) {
    int closerClass =
        closer.ruleIndex * CLOSER_CLASSES + closer.length % 3 + (closer.canOpen ? 3 : 0);
    int top = oldTop;
    int i = top - 1;
    while (closer.remaining > 0 && i >= bottom && runs[i].token >= searchFloors[closerClass]) {
      DelimiterRun opener = runs[i];
      int length =
          opener.ruleIndex == closer.ruleIndex ? closer.rule.pairedLength(opener, closer) : 0;
      if (length == 0) {
        i--;
      } else {
        pair(opener, closer, length);
        top = opener.remaining > 0 ? i + 1 : i;
        i = top - 1;
      }
    }
    if (closer.remaining > 0) {
      searchFloors[closerClass] = closer.token;
    }
    return top;
  }

  /** Makes the innermost element that an opener can, as if its mirror image ended the text. */
  void closeAtEnd(DelimiterRun opener) {
    int end = text.length();
    makeElement(opener, opener.rule.pairedLength(opener, opener), tokens.addLiteral(end, end), end);
  }

  private void pair(DelimiterRun opener, DelimiterRun closer, int length) {
    makeElement(opener, length, closer.token, tokens.start(closer.token) + length);
    closer.token += length;
    closer.remaining -= length;
  }

  private void makeElement(DelimiterRun opener, int length, int closerToken, int end) {
    opener.remaining -= length;
    int openerToken = opener.token + opener.remaining;
    int start = tokens.start(openerToken);
    Span span = text.span(start, end);
    tokens.pair(
        openerToken, start + length, closerToken, end, opener.rule.element(length).at(span));
  }

  private DelimiterRun push() {
    if (size == runs.length) {
      runs = Arrays.copyOf(runs, Capacity.after(size));
    }
    if (runs[size] == null) {
      runs[size] = new DelimiterRun();
    }
    return runs[size++];
  }
}
