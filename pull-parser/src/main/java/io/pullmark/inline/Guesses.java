package io.pullmark.inline;

import static io.pullmark.text.Chars.END;
import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.inline.Brackets.Opener;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.HtmlTags;
import io.pullmark.text.LinkSyntax;

/**
 * Reads a leaf that is still being written, so that what is shown needn't be taken back. What is
 * nearly sure to be closed is closed. What could still go either way is cut off the text, and
 * waits.
 */
final class Guesses {
  /** How many elements may be closed by guessing. Real text has few open, and hostile text many. */
  static final int MAX_CLOSERS = 8;

  /** How far text is held back behind a star that may open emphasis or be a star. */
  private static final int MAX_DOUBT = 60;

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

  private boolean wasCut;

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
          case '\\' -> chars[at + 1] == END;
          default -> atEdge && isHalfCloser(chars, at);
        };
    if (half) {
      inTarget = chars[at] == ']' && chars[at + 1] == '(';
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

  /**
   * Returns whether more text may make a formula of what starts at a position, and cuts it if so.
   */
  boolean cutsAtFormula(int at) {
    boolean undecided = OpenFormulas.isUndecided(text.chars(), at, text.length(), atEdge);
    if (undecided) {
      cut(at);
    }
    return undecided;
  }

  /** Hides the brackets of a link whose target has begun, and cuts at one that may yet get one. */
  void closeBrackets() {
    for (boolean innermost = true; !brackets.isEmpty(); innermost = false) {
      boolean active = brackets.isTopActive();
      Opener opener = brackets.pop();
      boolean isLink = innermost && inTarget;
      if (isLink && !opener.image) {
        tokens.hide(opener.token);
      } else if (isLink || (active && mayBecomeMarkup(opener))) {
        cutWithTokens(opener.start());
      } else if (text.length() - opener.position > MAX_LINK_TEXT) {
        return;
      }
    }
  }

  /** {@code a[0}, {@code ["a"} and {@code [0, 1)} are text at once. */
  private boolean mayBecomeMarkup(Opener opener) {
    char[] chars = text.chars();
    int first = opener.position + 1;
    if (text.length() - first > MAX_LINK_TEXT || (opener.image && followsWord(opener.start()))) {
      return false;
    } else if ((first == text.length() && atEdge) || isHalfFootnote(opener.position)) {
      return true;
    } else if (followsWord(opener.start()) || "\"'{ ".indexOf(chars[first]) >= 0) {
      return false;
    }
    int parentheses = 0;
    for (int at = first; at < text.length() && parentheses >= 0; at++) {
      parentheses += chars[at] == '(' ? 1 : chars[at] == ')' ? -1 : 0;
    }
    return parentheses >= 0;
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
    while ((atEdge || wasCut)
        && run > markupEnd
        && syntax.delimiterRuleIndex(chars[run - 1]) >= 0) {
      run--;
    }
    if (!followsWord(run) || chars[run] == '*') {
      cut(run);
    }
    cutAtDoubtfulOpener();
    int closers = 0;
    for (int i = delimiters.size() - 1; i >= 0; i--) {
      DelimiterRun opener = delimiters.run(i);
      while (opener.remaining > 0 && closers < MAX_CLOSERS && looksLikeOpener(opener)) {
        delimiters.closeAtEnd(opener);
        closers++;
      }
    }
  }

  /** Cuts at the first opener of emphasis near the end that the rest of its line may yet close. */
  private void cutAtDoubtfulOpener() {
    char[] chars = text.chars();
    int from = text.length();
    while (from > 0 && chars[from - 1] != '\n' && text.length() - from < MAX_DOUBT) {
      from--;
    }
    for (int i = 0; i < delimiters.size(); i++) {
      DelimiterRun opener = delimiters.run(i);
      int start = tokens.start(opener.token);
      int end = start + opener.remaining;
      boolean product =
          start > 0
              && Chars.isDigit(chars[start - 1])
              && end < text.length()
              && Chars.isDigit(chars[end]);
      if (start >= from
          && end < text.length()
          && opener.rule instanceof Emphasis
          && !product
          && !looksLikeOpener(opener)) {
        cutWithTokens(start);
        return;
      }
    }
  }

  /** As {@code __init}, {@code *.txt} and a blank to fill in do. */
  private boolean readsAsCode(DelimiterRun opener) {
    char[] chars = text.chars();
    int start = tokens.start(opener.token);
    return (chars[start] == '_' && opener.length > 1)
        || "/.,;)=-".indexOf(chars[start + opener.remaining]) >= 0;
  }

  /** {@code 2*3}, {@code ~5} and {@code x^2} are more likely text than markup. */
  private boolean looksLikeOpener(DelimiterRun opener) {
    int start = tokens.start(opener.token);
    return start + opener.remaining < text.length()
        && !followsWord(start)
        && !readsAsCode(opener)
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
      case '[' -> mayBecomeMarkup(brackets.top()) && isHalfLabel(chars, at + 2);
      case END -> atEdge && mayBecomeMarkup(brackets.top());
      default -> false;
    };
  }

  private static boolean isHalfLabel(char[] chars, int start) {
    int at = start;
    while (chars[at] != END && chars[at] != '[' && chars[at] != ']') {
      at++;
    }
    return chars[at] == END && at - start <= MAX_LINK_TEXT;
  }

  private boolean isHalfEntity(char[] chars, int at) {
    int end = at + 1;
    while (Chars.isAsciiLetterOrDigit(chars[end]) || chars[end] == '#') {
      end++;
    }
    return chars[end] == END && !followsWord(at);
  }

  /** A last run may still grow, and its first {@code *} would close only half of {@code **bold}. */
  private boolean isHalfCloser(char[] chars, int at) {
    int rule = syntax.delimiterRuleIndex(chars[at]);
    if (rule == NO_MATCH || Chars.runEnd(chars, at) < text.length()) {
      return false;
    }
    int open = 0;
    for (int i = 0; i < delimiters.size(); i++) {
      DelimiterRun run = delimiters.run(i);
      if (run.ruleIndex == rule) {
        open =
            run.canClose && open > 0
                ? Math.max(0, open - run.length)
                : open + (run.canOpen ? run.length : 0);
      }
    }
    return open > text.length() - at;
  }

  private boolean followsWord(int at) {
    int before = Chars.codePointBefore(text.chars(), at);
    return Chars.isAsciiLetterOrDigit(before) || before == ')';
  }

  /** Cuts the text before some of what has been scanned. */
  private void cutWithTokens(int at) {
    int token = tokens.truncate(at);
    int runs = delimiters.size();
    while (runs > 0 && delimiters.run(runs - 1).token >= token) {
      runs--;
    }
    delimiters.truncate(runs);
    cut(at);
  }

  private void cut(int at) {
    wasCut |= at < text.length();
    atEdge &= !wasCut;
    text.truncate(at);
  }
}
