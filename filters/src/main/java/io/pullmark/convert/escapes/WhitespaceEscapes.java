package io.pullmark.convert.escapes;

import io.pullmark.convert.syntax.CharacterReferences;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.text.Chars;

/**
 * Makes character references of the whitespace that a reader would drop, and of what an author
 * can't see.
 */
public final class WhitespaceEscapes {

  private WhitespaceEscapes() {}

  public static void mark(InlineDraft draft, InlineContext place) {
    for (Delimiter delimiter : draft.delimiters) {
      int inner = delimiter.opens() ? delimiter.end() : delimiter.start() - 1;
      if (Chars.isWhitespace(draft.charAt(inner))) {
        draft.encode(inner);
      }
    }
    for (int at = 0; at < draft.length(); at++) {
      char c = draft.charAt(at);
      if (c == '\r'
          || CharacterReferences.isInvisible(draft.chars(), at)
          || (c == '\n'
              && (place.isOneLine() || startsLine(draft, at) || at + 1 == draft.length()))) {
        draft.encode(at);
      }
    }
    for (int at = 0; at < draft.length(); at++) {
      if (Chars.isSpaceOrTab(draft.charAt(at))
          && (startsLine(draft, at) || draft.after(at + 1) == '\n')) {
        draft.encode(at);
      }
    }
  }

  /** The only markup that ends in a space is a task list marker, and it skips whitespace too. */
  private static boolean startsLine(InlineDraft draft, int at) {
    return draft.before(at) == '\n' || draft.isMarkup(at - 1, ' ');
  }
}
