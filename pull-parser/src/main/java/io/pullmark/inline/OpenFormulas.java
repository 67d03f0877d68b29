package io.pullmark.inline;

import static io.pullmark.text.Chars.END;

import io.pullmark.text.Chars;
import io.pullmark.text.Escapes;
import io.pullmark.text.Formulas;

/** What a preview makes of an opener of maths whose closer hasn't come, or has only just come. */
final class OpenFormulas {
  /** What has gone on for this long without showing TeX is prose. */
  private static final int MAX_WAIT = 60;

  /** Fewer capitals in a row may name a triangle. */
  private static final int MIN_SHELL_NAME = 4;

  private OpenFormulas() {}

  /** Returns whether the rest of the text is sure enough to be TeX to be shown as a formula. */
  static boolean isSure(char[] chars, int start, int length) {
    if (closerStart(chars, start) < length - 1) {
      return false;
    } else if (chars[start] == '\\' || chars[start + 1] == '$') {
      int tex = start + 2;
      int closer = closerStart(chars, start);
      boolean ownLine = (start == 0 || chars[start - 1] == '\n') && chars[start + 1] != '(';
      return Chars.skipWhitespace(chars, tex) < closer
          && ((ownLine && (chars[start] == '$' || chars[tex] == '\n'))
              || startsLikeTex(chars, Chars.skipWhitespace(chars, tex)));
    }
    return Formulas.canOpenInline(chars, start)
        && startsLikeTex(chars, start + 1)
        && !Formulas.holdsOtherMarkup(chars, start + 1, length);
  }

  /** Returns whether it must wait: it may become a formula, but is not sure to. */
  static boolean isUndecided(char[] chars, int start, int length, boolean atEdge) {
    int closer = closerStart(chars, start);
    if (length - start > MAX_WAIT || closer < length - 1 || (closer < length && !atEdge)) {
      return false;
    }
    char first = chars[start + 1];
    if (chars[start] == '\\' || first == '$' || first == '`' || first == END) {
      return atEdge || first != END;
    } else if (!Formulas.canOpenInline(chars, start)
        || Chars.isWhitespace(first)
        || Formulas.holdsOtherMarkup(chars, start + 1, length)) {
      return false;
    }
    return !startsLikeShellName(chars, start + 1)
        && !Formulas.readsAsPriceOrName(chars, start + 1, closer);
  }

  private static boolean startsLikeShellName(char[] chars, int start) {
    int end = start;
    while (Character.isUpperCase(chars[end])) {
      end++;
    }
    return end - start >= MIN_SHELL_NAME;
  }

  /** Returns where the closer starts, or the end of the text if it hasn't begun. */
  static int closerStart(char[] chars, int start) {
    int at = start + (chars[start] == '$' && chars[start + 1] != '$' ? 1 : 2);
    while (chars[at] != END && !endsSearch(chars, start, at)) {
      at += Escapes.isEscape(chars, at) ? 2 : 1;
    }
    return at;
  }

  /** A closer or the start of one does, and so does another opener of LaTeX's. */
  private static boolean endsSearch(char[] chars, int opener, int at) {
    char second = chars[opener + 1];
    char next = chars[at + 1];
    if (chars[at] != chars[opener]) {
      return false;
    } else if (chars[opener] == '$') {
      return second != '$' || next == '$' || next == END;
    }
    return next == END || next == second || next == (second == '(' ? ')' : ']');
  }

  /** A command, or a one-letter variable and an operator, which no price and no $NAME has. */
  private static boolean startsLikeTex(char[] chars, int at) {
    if (chars[at] == '\\') {
      return Chars.isAsciiLetter(chars[at + 1]) && Chars.isAsciiLetter(chars[at + 2]);
    } else if (!Chars.isAsciiLetter(chars[at])) {
      return false;
    }
    // With a space before it, the operator may be PHP's or Perl's, after a lower-case variable.
    int operator =
        Character.isUpperCase(chars[at]) ? Chars.skipSpacesAndTabs(chars, at + 1) : at + 1;
    return "^_=<>+({\\".indexOf(chars[operator]) >= 0;
  }
}
