package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.source.LeafText;
import io.pullmark.text.Capacity;
import io.pullmark.text.Chars;
import io.pullmark.text.Flanking;
import io.pullmark.text.Strings;
import java.util.Arrays;

/** Curly quotes, dashes and ellipses. */
final class SmartPunctuation {
  static final String TRIGGERS = "'\"-.";

  private final LeafText text;
  private final Tokens tokens;
  private final Flanking sides = new Flanking(false);

  /** The tokens of single quotes that are apostrophes unless a closer comes. */
  private int[] singleOpeners = new int[4];

  private int openSingles;
  private boolean doubleIsOpen;

  SmartPunctuation(LeafText text, Tokens tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  void reset() {
    openSingles = 0;
    doubleIsOpen = false;
  }

  /** Scans from any char, and returns the end of what it replaced, or NO_MATCH. */
  int scan(int at) {
    char[] chars = text.chars();
    return switch (chars[at]) {
      case '\'' -> singleQuote(chars, at);
      case '"' -> doubleQuote(chars, at);
      case '-' -> dashes(at, Chars.runEnd(chars, at));
      case '.' -> Chars.startsWith(chars, at, "...") ? replace(at, at + 3, "…") : NO_MATCH;
      default -> NO_MATCH;
    };
  }

  private int singleQuote(char[] chars, int at) {
    sides.measure(chars, at, at + 1);
    if (opens(chars, at)) {
      if (openSingles == singleOpeners.length) {
        singleOpeners = Arrays.copyOf(singleOpeners, Capacity.after(openSingles));
      }
      singleOpeners[openSingles++] = tokens.size();
    } else if (sides.closesWord() && openSingles > 0) {
      tokens.setReplacement(singleOpeners[--openSingles], "‘");
    }
    return replace(at, at + 1, "’");
  }

  private int doubleQuote(char[] chars, int at) {
    sides.measure(chars, at, at + 1);
    // Between two marks, as in *"`a`"*, the neighbours say nothing and the quotes take turns.
    boolean betweenMarks = sides.isBetweenPunctuation();
    doubleIsOpen = opens(chars, at) || !sides.isRightFlanking() || (betweenMarks && !doubleIsOpen);
    return replace(at, at + 1, doubleIsOpen ? "“" : "”");
  }

  private boolean opens(char[] chars, int at) {
    int before = Chars.codePointBefore(chars, at);
    return sides.isLeftFlanking()
        && (!sides.isRightFlanking() || before == '(' || before == '[')
        && before != ')'
        && before != ']';
  }

  /** All em dashes or all en dashes if the length allows, or else as few en dashes as it does. */
  private int dashes(int start, int end) {
    int hyphens = end - start;
    if (hyphens == 1) {
      return NO_MATCH;
    }
    int enDashes = hyphens % 3 == 0 ? 0 : hyphens % 2 == 0 ? hyphens / 2 : 3 - hyphens % 3;
    return replace(
        start,
        end,
        Strings.repeat("—", (hyphens - 2 * enDashes) / 3) + Strings.repeat("–", enDashes));
  }

  private int replace(int start, int end, String replacement) {
    tokens.addReplacement(start, end, replacement);
    return end;
  }
}
