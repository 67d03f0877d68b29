package io.pullmark.convert;

/** Makes character references of the whitespace that a reader would drop, or trip over. */
final class WhitespaceEscapes {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private WhitespaceEscapes() {}

  static void mark(Draft draft, Place place) {
    for (Delimiter delimiter : draft.delimiters) {
      int inner = delimiter.opens() ? delimiter.end() : delimiter.start() - 1;
      if (Characters.isWhitespace(draft.charAt(inner))) {
        draft.encode(inner);
      }
    }
    for (int at = 0; at < draft.length(); at++) {
      char c = draft.charAt(at);
      if (c == '\r'
          || (c == BYTE_ORDER_MARK && at == 0)
          || (c == '\n'
              && (place.isOneLine() || startsLine(draft, at) || at + 1 == draft.length()))) {
        draft.encode(at);
      }
    }
    for (int at = 0; at < draft.length(); at++) {
      if (Characters.isSpaceOrTab(draft.charAt(at))
          && (startsLine(draft, at) || draft.after(at + 1) == '\n')) {
        draft.encode(at);
      }
    }
  }

  /** The only markup that ends in a space is a task list marker, and it skips whitespace too. */
  private static boolean startsLine(Draft draft, int at) {
    return draft.before(at) == '\n' || draft.isMarkup(at - 1, ' ');
  }
}
