package io.pullmark.convert;

import java.util.BitSet;

/** Where a URL or an e-mail address needs no brackets to be a link (GFM section 6.9). */
final class BareLinks {
  private static final String TRAILING_PUNCTUATION = "?!.,:*_~'\"";

  private BareLinks() {}

  /** Returns the bare links that a reader would miss, or would start or end elsewhere. */
  static BitSet misread(Draft draft) {
    BitSet misread = new BitSet();
    for (Draft.BareLink link : draft.bareLinks) {
      if (!(link.email() ? isEmailApart(draft, link) : isUrlApart(draft, link))) {
        misread.set(link.element());
      }
    }
    return misread;
  }

  /** Returns whether the draft ends in a word that has a bare link. */
  static boolean wouldTakeBackslash(Draft draft) {
    if (draft.bareLinks.isEmpty()) {
      return false;
    }
    int linkEnd = draft.bareLinks.get(draft.bareLinks.size() - 1).end();
    int at = draft.length();
    while (at > linkEnd && !Characters.isWhitespace(draft.charAt(at - 1))) {
      at--;
    }
    return at == linkEnd;
  }

  /** Returns whether a char of text is the colon, dot or at sign that would make a link. */
  static boolean isTrigger(Draft draft, int at) {
    return switch (draft.charAt(at)) {
      case '.' -> followsWord(draft, at, "www") && hasDottedDomain(draft, at + 1);
      case ':' ->
          draft.startsWith("://", at)
              && (followsWord(draft, at, "http")
                  || followsWord(draft, at, "https")
                  || followsWord(draft, at, "ftp"))
              && hasDottedDomain(draft, at + "://".length());
      case '@' -> isLocalPart(draft.before(at)) && hasDottedDomain(draft, at + 1);
      default -> false;
    };
  }

  private static boolean isUrlApart(Draft draft, Draft.BareLink link) {
    int unopened = 0;
    int at = link.start();
    while (at < link.end()
        || !(Characters.isWhitespace(draft.after(at)) || draft.after(at) == '<')) {
      int c = draft.after(at);
      unopened += c == ')' ? 1 : c == '(' ? -1 : 0;
      if (at++ >= link.end() && TRAILING_PUNCTUATION.indexOf(c) < 0 && (c != ')' || unopened < 1)) {
        return false;
      }
    }
    return mayPrecedeUrl(draft.before(link.start()));
  }

  /** Addresses are found last, so an underscore at the edge of a word could be a delimiter. */
  private static boolean isEmailApart(Draft draft, Draft.BareLink link) {
    for (int at = link.start(); at < link.end(); at++) {
      if (draft.charAt(at) == '_'
          && !(Characters.isAsciiLetterOrDigit(draft.charAt(at - 1))
              && Characters.isAsciiLetterOrDigit(draft.charAt(at + 1)))) {
        return false;
      }
    }
    int next = draft.after(link.end());
    boolean goesOn =
        next == '.'
            ? Characters.isAsciiLetterOrDigit(draft.after(link.end() + 1))
            : next != '+' && isLocalPart(next) && !draft.isMarkup(link.end(), '_');
    return !goesOn
        && (!isLocalPart(draft.before(link.start())) || draft.isMarkup(link.start() - 1, '_'));
  }

  private static boolean followsWord(Draft draft, int end, String word) {
    int start = end - word.length();
    for (int i = 0; i < word.length(); i++) {
      if (Character.toLowerCase(draft.charAt(start + i)) != word.charAt(i)) {
        return false;
      }
    }
    return mayPrecedeUrl(draft.before(start));
  }

  /** The scan stops at the first period, so no other trigger is passed. */
  private static boolean hasDottedDomain(Draft draft, int start) {
    int at = start;
    while (Character.isLetterOrDigit(draft.charAt(at)) || "-_".indexOf(draft.charAt(at)) >= 0) {
      at++;
    }
    return at > start && draft.charAt(at) == '.' && !Characters.isWhitespace(draft.charAt(at + 1));
  }

  private static boolean mayPrecedeUrl(int c) {
    return Characters.isWhitespace(c) || "*_~(".indexOf(c) >= 0;
  }

  private static boolean isLocalPart(int c) {
    return Characters.isAsciiLetterOrDigit(c) || ".-_+".indexOf(c) >= 0;
  }
}
