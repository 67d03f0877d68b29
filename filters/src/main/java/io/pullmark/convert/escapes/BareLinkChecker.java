package io.pullmark.convert.escapes;

import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.options.Extension;
import io.pullmark.text.Chars;
import io.pullmark.text.Cjk;
import java.util.BitSet;

/** Where a URL or an e-mail address needs no brackets to be a link (GFM section 6.9). */
public final class BareLinkChecker {
  private static final String TRAILING_PUNCTUATION = "?!.,:;*_~'\"";

  private BareLinkChecker() {}

  /** Returns the bare links that a reader would miss, or would start or end elsewhere. */
  public static BitSet misread(InlineDraft draft, TargetDialect dialect) {
    BitSet misread = new BitSet();
    for (InlineDraft.BareLink link : draft.bareLinks) {
      if (!(link.email() ? isEmailApart(draft, link) : isUrlApart(draft, link, dialect))) {
        misread.set(link.element());
      }
    }
    return misread;
  }

  /** Returns whether the draft ends in a word that has a bare link. */
  public static boolean wouldTakeBackslash(InlineDraft draft) {
    if (draft.bareLinks.isEmpty()) {
      return false;
    }
    int linkEnd = draft.bareLinks.get(draft.bareLinks.size() - 1).end();
    int at = draft.length();
    while (at > linkEnd && !Chars.isWhitespace(draft.charAt(at - 1))) {
      at--;
    }
    return at == linkEnd;
  }

  /** Returns whether a char of text is the colon, dot or at sign that would make a link. */
  static boolean isTrigger(InlineDraft draft, int at) {
    return !draft.linkText.get(at)
        && switch (draft.charAt(at)) {
          case '.' ->
              draft.startsWith("www", at - 3)
                  && opensWord(draft.before(at - 3))
                  && Character.isLetterOrDigit(draft.charAt(at + 1));
          case ':' ->
              draft.startsWith("://", at)
                  && (followsScheme(draft, at, "http")
                      || followsScheme(draft, at, "https")
                      || followsScheme(draft, at, "ftp"))
                  && Character.isLetterOrDigit(draft.charAt(at + "://".length()));
          case '@' -> isLocalPart(draft.before(at)) && hasDottedDomain(draft, at + 1);
          default -> false;
        };
  }

  private static boolean isUrlApart(
      InlineDraft draft, InlineDraft.BareLink link, TargetDialect dialect) {
    int unopened = 0;
    for (int at = link.start(); at < link.end() || !endsUrl(draft, at, dialect); at++) {
      int c = draft.after(at);
      unopened += c == ')' ? 1 : c == '(' ? -1 : 0;
      if (at < link.end()
          ? dialect.mayHave(Extension.CJK_EMPHASIS) && resumesCjkText(draft, at)
          : TRAILING_PUNCTUATION.indexOf(c) < 0 && (c != ')' || unopened < 1)) {
        return false;
      }
    }
    int before = draft.before(link.start());
    // A semicolon after the URL could make an entity of its last word.
    return !(draft.after(link.end()) == ';' && endsInEntityName(draft, link))
        && (draft.startsWith("www", link.start())
            ? opensWord(before)
            : !Chars.isAsciiLetter(before));
  }

  private static boolean endsUrl(InlineDraft draft, int at, TargetDialect dialect) {
    return Chars.isWhitespace(draft.after(at))
        || draft.after(at) == '<'
        || (dialect.has(Extension.CJK_EMPHASIS) && resumesCjkText(draft, at));
  }

  private static boolean resumesCjkText(InlineDraft draft, int at) {
    int c = draft.after(at);
    return c <= Character.MAX_VALUE
        && (Cjk.endsUrl(c) || (draft.before(at) == '*' && Cjk.isCjk(c)));
  }

  private static boolean endsInEntityName(InlineDraft draft, InlineDraft.BareLink link) {
    int at = link.end();
    while (at > link.start() && Chars.isAsciiLetter(draft.charAt(at - 1))) {
      at--;
    }
    return draft.charAt(at - 1) == '&';
  }

  /** Addresses are found last, so an underscore at the edge of a word could be a delimiter. */
  private static boolean isEmailApart(InlineDraft draft, InlineDraft.BareLink link) {
    for (int at = link.start(); at < link.end(); at++) {
      if (draft.charAt(at) == '_'
          && !(Chars.isAsciiLetterOrDigit(draft.charAt(at - 1))
              && Chars.isAsciiLetterOrDigit(draft.charAt(at + 1)))) {
        return false;
      }
    }
    int next = draft.after(link.end());
    boolean goesOn =
        next == '.'
            ? Chars.isAsciiLetterOrDigit(draft.after(link.end() + 1))
            : next != '+' && isLocalPart(next) && !draft.isMarkup(link.end(), '_');
    return !goesOn
        && !followsScheme(draft, link.start() - 1, "mailto")
        && !followsScheme(draft, link.start() - 1, "xmpp")
        && (!isLocalPart(draft.before(link.start())) || draft.isMarkup(link.start() - 1, '_'));
  }

  private static boolean followsScheme(InlineDraft draft, int end, String word) {
    int start = end - word.length();
    for (int i = 0; i < word.length(); i++) {
      if (Character.toLowerCase(draft.charAt(start + i)) != word.charAt(i)) {
        return false;
      }
    }
    return draft.charAt(end) == ':' && !Chars.isAsciiLetter(draft.before(start));
  }

  /** The scan stops at the first period, so no other trigger is passed. */
  private static boolean hasDottedDomain(InlineDraft draft, int start) {
    int at = start;
    while (Character.isLetterOrDigit(draft.charAt(at)) || "-_".indexOf(draft.charAt(at)) >= 0) {
      at++;
    }
    return at > start && draft.charAt(at) == '.' && !Chars.isWhitespace(draft.charAt(at + 1));
  }

  private static boolean opensWord(int c) {
    return Chars.isWhitespace(c) || "*_~(".indexOf(c) >= 0;
  }

  private static boolean isLocalPart(int c) {
    return Chars.isAsciiLetterOrDigit(c) || ".-_+".indexOf(c) >= 0;
  }
}
