package io.pullmark.convert.escapes;

import io.pullmark.convert.syntax.CharacterReferences;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.options.Extension;
import io.pullmark.text.Chars;

/** Escapes the text that would start code, maths, HTML, a reference or an escape. */
public final class TextEscapes {
  private final InlineDraft draft;
  private final TargetDialect dialect;

  private TextEscapes(InlineDraft draft, TargetDialect dialect) {
    this.draft = draft;
    this.dialect = dialect;
  }

  public static void mark(InlineDraft draft, TargetDialect dialect) {
    TextEscapes escapes = new TextEscapes(draft, dialect);
    escapes.markBackticks();
    escapes.markAngles();
    if (dialect.has(Extension.STRICT_MATH)) {
      escapes.markStrictDollars();
    } else if (dialect.mayHave(Extension.MATH)) {
      escapes.markDollars();
    }
    // Backwards, since a backslash must know whether the char after it has one.
    for (int at = draft.length() - 1; at >= 0; at--) {
      if (escapes.isMarkupAlone(at)) {
        draft.escape(at);
      }
    }
  }

  static boolean mayStartTag(int afterAngle) {
    return Chars.isAsciiLetter(afterAngle) || "/!?".indexOf(afterAngle) >= 0;
  }

  /** Quotes, dashes and URLs are too common in prose to escape them on suspicion. */
  private boolean isMarkupAlone(int at) {
    return switch (draft.charAt(at)) {
      case '\\' ->
          Chars.isAsciiPunctuation(draft.after(at + 1))
              || (draft.after(at + 1) == '\n' && at + 1 < draft.length());
      case '&' -> CharacterReferences.startsAt(draft.chars(), at);
      case '\'', '"' -> isSmart();
      case '-' -> isSmart() && draft.charAt(at + 1) == '-';
      case '.' -> (isSmart() && draft.startsWith("...", at)) || isLinkTrigger(at);
      case ':' -> isLinkTrigger(at);
      case '@' -> dialect.mayHave(Extension.AUTOLINKS) && BareLinkChecker.isTrigger(draft, at);
      default -> false;
    };
  }

  private boolean isSmart() {
    return dialect.has(Extension.SMART_PUNCTUATION);
  }

  private boolean isLinkTrigger(int at) {
    return dialect.has(Extension.AUTOLINKS) && BareLinkChecker.isTrigger(draft, at);
  }

  /** An escaped backtick can still close a code span, so only a lone run is left as it is. */
  private void markBackticks() {
    int runs = 0;
    for (int at = 0; at < draft.length(); at++) {
      if (draft.charAt(at) == '`' && !(draft.charAt(at - 1) == '`' && draft.isText(at))) {
        runs++;
      }
    }
    for (int at = 0; runs > 1 && at < draft.length(); at++) {
      if (draft.charAt(at) == '`') {
        draft.escape(at);
      }
    }
  }

  private void markAngles() {
    boolean closerAhead = false;
    boolean atSignInWord = false;
    for (int at = draft.length() - 1; at >= 0; at--) {
      char c = draft.charAt(at);
      if (c == '<' && closerAhead && (atSignInWord || mayStartTag(draft.after(at + 1)))) {
        draft.escape(at);
      }
      closerAhead |= c == '>';
      atSignInWord = c == '@' || (atSignInWord && draft.after(at) > ' ');
    }
  }

  /** Whether two pair depends on all between them, so any dollar that could open one is escaped. */
  private void markStrictDollars() {
    boolean closerAhead = false;
    for (int at = draft.length() - 1; at >= 0; at--) {
      if (draft.charAt(at) != '$') {
        continue;
      }
      int next = draft.after(at + 1);
      if (draft.isMarkup(at + 1, '$')
          || draft.isMarkup(at - 1, '$')
          || (closerAhead && !Chars.isWhitespace(next))) {
        draft.escape(at);
      }
      closerAhead |= !draft.isEscaped(at) && (next == '$' || !Chars.isWhitespace(draft.before(at)));
    }
  }

  /** A dollar pairs with the next one in its brace group, so braces can hide nearer ones. */
  private void markDollars() {
    int dollarsAhead = 0;
    boolean anyCloses = false;
    boolean nextCloses = false;
    for (int at = draft.length() - 1; at >= 0; at--) {
      char c = draft.charAt(at);
      if (c == '{' || c == '}') {
        nextCloses = anyCloses;
      } else if (c == '$') {
        int next = draft.after(at + 1);
        boolean opens =
            next == '$' ? dollarsAhead > 1 : nextCloses && !Chars.isSpaceTabOrNewline(next);
        if (opens && draft.isText(at)) {
          draft.escape(at);
        } else {
          boolean closes = !Chars.isSpaceTabOrNewline(draft.before(at)) && !Chars.isDigit(next);
          nextCloses = closes || (nextCloses && !draft.isText(at));
          anyCloses |= closes;
          dollarsAhead++;
        }
      }
    }
  }
}
