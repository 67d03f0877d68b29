package io.pullmark.inline;

import static io.pullmark.text.Chars.END;
import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.inline.Brackets.Opener;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.HtmlTags;
import io.pullmark.text.LinkSyntax;

/**
 * Reads a leaf that is still being written as it will most likely end. What can be closed is
 * closed, and what can't be shown half is cut off the text.
 */
final class Guesses {
  /** How many elements may be closed by guessing. Real text has few open, and hostile text many. */
  static final int MAX_CLOSERS = 8;

  /** A bracket that has been open for longer than the text of a link is probably text. */
  private static final int MAX_LINK_TEXT = 100;

  /**
   * After {@code <name}, more words than this without an {@code =} are prose, as in {@code i<n}.
   */
  private static final int MAX_BARE_ATTRIBUTES = 1;

  private final LeafText text;
  private final Tokens tokens;
  private final InlineSyntax syntax;
  private final Delimiters delimiters;
  private final Brackets brackets;

  /** Whether the next char to arrive will touch the text, with no space or line ending between. */
  private boolean atEdge;

  /** Whether the text was cut at the {@code ]} of a link whose target is being written. */
  private boolean inTarget;

  Guesses(
      LeafText text,
      Tokens tokens,
      InlineSyntax syntax,
      Delimiters delimiters,
      Brackets brackets,
      boolean atEdge) {
    this.text = text;
    this.tokens = tokens;
    this.syntax = syntax;
    this.delimiters = delimiters;
    this.brackets = brackets;
    this.atEdge = atEdge;
  }

  /** Cuts the text at a special char if half of something starts there, and says whether it did. */
  boolean cutsAt(int at) {
    char[] chars = text.chars();
    boolean half =
        switch (chars[at]) {
          case ']' -> isHalfTarget(chars, at);
          case '&' -> atEdge && isHalfEntity(chars, at);
          case '\\' -> atEdge && chars[at + 1] == END;
          default -> atEdge && isHalfCloser(chars, at);
        };
    if (half) {
      inTarget = chars[at] == ']';
      cut(at);
    }
    return half;
  }

  /**
   * Cuts the text at a {@code <} that the scan for HTML ended with a result, if it may be a tag.
   */
  boolean cutsAtAngle(int at, int htmlResult) {
    boolean half =
        (htmlResult == HtmlTags.UNFINISHED
                && (atEdge || at + 1 < text.length())
                && !readsAsProse(at))
            || (atEdge && Autolinks.scanUri(text.chars(), at + 1) == text.length())
            || (atEdge && "<!-".startsWith(text.substring(at, Math.min(at + 4, text.length()))));
    if (half) {
      cut(at);
    }
    return half;
  }

  /** Hides the brackets that are still open, and all of an image or a footnote reference. */
  void closeBrackets() {
    int tokensEnd = tokens.size();
    for (boolean innermost = true; !brackets.isEmpty(); innermost = false) {
      boolean active = brackets.isTopActive();
      Opener opener = brackets.pop();
      boolean isLink = innermost && inTarget;
      if (!isLink && text.length() - opener.position > MAX_LINK_TEXT) {
        return;
      } else if (opener.image || isHalfFootnote(opener.position)) {
        tokens.unmark(opener.token, tokensEnd);
        tokensEnd = opener.token;
        delimiters.truncate(opener.delimiters);
        cut(opener.start());
      } else if (active && (isLink || !followsWord(opener.position))) {
        tokens.hide(opener.token);
      }
    }
  }

  /** Cuts off a last {@code !} that follows no word, since it may start an image. */
  void cutBang() {
    int last = text.length() - 1;
    if (atEdge && last >= tokens.lastEnd() && text.chars()[last] == '!') {
      int before = Chars.codePointBefore(text.chars(), last);
      if (Chars.isWhitespace(before) || before == '[') {
        cut(last);
      }
    }
  }

  /** Closes the openers that pairing left, and hides a last run that may be about to open. */
  void closeDelimiters() {
    char[] chars = text.chars();
    int run = text.length();
    int markupEnd = tokens.markupEnd();
    while (atEdge && run > markupEnd && syntax.delimiterRuleIndex(chars[run - 1]) >= 0) {
      run--;
    }
    if (!followsWord(run)) {
      cut(run);
    }
    int closers = 0;
    for (int i = delimiters.size() - 1; i >= 0; i--) {
      DelimiterRun opener = delimiters.run(i);
      while (opener.remaining > 0 && closers < MAX_CLOSERS && looksLikeOpener(opener)) {
        delimiters.closeAtEnd(opener);
        closers++;
      }
    }
  }

  /** {@code 2*3}, {@code ~5} and {@code x^2} are more likely text than markup. */
  private boolean looksLikeOpener(DelimiterRun opener) {
    int start = tokens.start(opener.token);
    return start + opener.remaining < text.length()
        && !followsWord(start)
        && (opener.length > 1 || (opener.rule instanceof Emphasis && !opener.canClose));
  }

  private boolean readsAsProse(int angle) {
    char[] chars = text.chars();
    if (!Chars.isAsciiLetter(chars[angle + 1])) {
      return false;
    }
    int words = 0;
    for (int at = angle + 1;
        chars[at] != '=' && chars[at] != END && words <= MAX_BARE_ATTRIBUTES + 1;
        at++) {
      words += Chars.isWhitespace(chars[at - 1]) && !Chars.isWhitespace(chars[at]) ? 1 : 0;
    }
    return words > MAX_BARE_ATTRIBUTES + 1;
  }

  private boolean isHalfFootnote(int bracket) {
    char[] chars = text.chars();
    int at = bracket + 1;
    while (!Chars.isWhitespace(chars[at])) {
      at++;
    }
    return chars[bracket + 1] == '^' && at == text.length();
  }

  private boolean isHalfTarget(char[] chars, int at) {
    if (brackets.isEmpty() || !brackets.isTopActive()) {
      return false;
    }
    return switch (chars[at + 1]) {
      case '(' -> LinkSyntax.isUnfinishedTarget(chars, at + 2);
      case '[' -> isHalfLabel(chars, at + 2);
      case END -> atEdge && !followsWord(brackets.top().start());
      default -> false;
    };
  }

  private static boolean isHalfLabel(char[] chars, int start) {
    int at = start;
    while (chars[at] != END && chars[at] != '[' && chars[at] != ']') {
      at++;
    }
    return chars[at] == END;
  }

  private boolean isHalfEntity(char[] chars, int at) {
    int end = at + 1;
    while (Chars.isAsciiLetterOrDigit(chars[end]) || chars[end] == '#') {
      end++;
    }
    return chars[end] == END && !followsWord(at);
  }

  /** The first {@code *} of two would close half of {@code **bold}, and show it as emphasis. */
  private boolean isHalfCloser(char[] chars, int at) {
    int rule = syntax.delimiterRuleIndex(chars[at]);
    if (rule == NO_MATCH || Chars.runEnd(chars, at) < text.length()) {
      return false;
    }
    int closed = 0;
    for (int i = delimiters.size() - 1; i >= 0; i--) {
      DelimiterRun run = delimiters.run(i);
      if (run.ruleIndex != rule) {
        continue;
      }
      if (!run.canOpen) {
        closed += run.length;
      } else if (run.length > closed) {
        return run.length - closed > text.length() - at;
      } else {
        closed -= run.length;
      }
    }
    return false;
  }

  private boolean followsWord(int at) {
    int before = Chars.codePointBefore(text.chars(), at);
    return Chars.isAsciiLetterOrDigit(before) || before == ')';
  }

  private void cut(int at) {
    atEdge &= at == text.length();
    text.truncate(at);
  }
}
