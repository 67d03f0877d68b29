package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.text.Chars;
import io.pullmark.text.Cjk;
import java.util.List;

/**
 * Where a URL or an e-mail address without brackets starts and ends: GFM section 6.9, and what
 * GitHub's parser does beyond it.
 */
final class BareAddresses {
  private static final String WWW = "www";
  private static final List<String> SCHEMES = List.of("https", "http", "ftp");
  private static final String TRAILING_PUNCTUATION = "?!.,:;*_~'\"";

  private BareAddresses() {}

  /** Returns false if one look shows that {@link #urlStart} finds nothing at a dot or a colon. */
  static boolean mayStartUrl(char[] chars, int at) {
    return chars[at + 1] == '/' || (at > 0 && chars[at - 1] == 'w');
  }

  /** Returns the start of the URL whose scheme's colon, or whose www's dot, is at a position. */
  static int urlStart(char[] chars, int at) {
    if (chars[at] == '.') {
      int start = at - WWW.length();
      return start >= 0 && Chars.startsWith(chars, start, WWW) && opensWord(chars, start)
          ? start
          : NO_MATCH;
    }
    if (Chars.startsWith(chars, at, "://")) {
      for (String scheme : SCHEMES) {
        int start = schemeStart(chars, at, scheme);
        if (start != NO_MATCH) {
          return start;
        }
      }
    }
    return NO_MATCH;
  }

  /** The spec's condition for the start of a URL. GitHub has it only for {@code www.}. */
  static boolean opensWord(char[] chars, int start) {
    int before = Chars.codePointBefore(chars, start);
    return Chars.isWhitespace(before) || "*_~(".indexOf(before) >= 0;
  }

  /** Returns the start of a scheme, in any letter case, whose colon is at a position. */
  static int schemeStart(char[] chars, int colon, String scheme) {
    int start = colon - scheme.length();
    if (start < 0 || chars[colon] != ':' || (start > 0 && Chars.isAsciiLetter(chars[start - 1]))) {
      return NO_MATCH;
    }
    for (int i = scheme.length() - 1; i >= 0; i--) {
      if ((chars[start + i] | 0x20) != scheme.charAt(i)) {
        return NO_MATCH;
      }
    }
    return start;
  }

  /** Returns the end of the run of chars that a domain may hold. */
  static int domainEnd(char[] chars, int start) {
    int at = start;
    while (Character.isLetterOrDigit(chars[at]) || "._-".indexOf(chars[at]) >= 0) {
      at++;
    }
    return at;
  }

  /** A domain has no underscore in its last two segments. Before an at sign it is a user's name. */
  static boolean isDomain(char[] chars, int start, int runEnd) {
    if (runEnd == start || !Character.isLetterOrDigit(chars[start])) {
      return false;
    }
    int end = runEnd;
    while (chars[end - 1] == '.' || chars[end - 1] == '_') {
      end--;
    }
    int periods = 0;
    for (int at = end - 1; at >= start && periods < 2; at--) {
      if (chars[at] == '_') {
        return chars[runEnd] == '@';
      }
      periods += chars[at] == '.' ? 1 : 0;
    }
    return true;
  }

  /** Returns the end of the chars that a URL may hold. In brackets, their closer is not one. */
  static int wordEnd(char[] chars, int from, boolean cjkFriendly, boolean inBrackets) {
    int open = 0;
    for (int at = from; ; at++) {
      char c = chars[at];
      open += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (c == '<'
          || Chars.isWhitespace(c)
          || (inBrackets && open < 0)
          || (cjkFriendly && resumesCjkText(chars, at))) {
        return at;
      }
    }
  }

  private static boolean resumesCjkText(char[] chars, int at) {
    return Cjk.endsUrl(chars[at]) || (chars[at - 1] == '*' && Cjk.isCjk(chars[at]));
  }

  /** Returns the end of a URL, less the punctuation that more likely belongs to the sentence. */
  static int trimEnd(char[] chars, int domainStart, int wordEnd) {
    int unopened = 0;
    for (int at = domainStart; at < wordEnd; at++) {
      unopened += chars[at] == ')' ? 1 : chars[at] == '(' ? -1 : 0;
    }
    int end = wordEnd;
    while (true) {
      char last = chars[end - 1];
      int entity = last == ';' ? entityStart(chars, end - 1) : NO_MATCH;
      if (entity != NO_MATCH) {
        end = entity;
      } else if (TRAILING_PUNCTUATION.indexOf(last) >= 0 || (last == ')' && unopened-- > 0)) {
        end--;
      } else {
        return end;
      }
    }
  }

  /** Returns the start of the address whose at sign is at a position, or NO_MATCH. */
  static int emailStart(char[] chars, int atSign, int floor) {
    int start = atSign;
    while (start > floor && (isEmailPart(chars[start - 1]) || chars[start - 1] == '+')) {
      start--;
    }
    return start < atSign ? start : NO_MATCH;
  }

  /** Returns the end of the address whose at sign is at a position, or NO_MATCH. */
  static int emailEnd(char[] chars, int atSign, int limit) {
    int end = atSign + 1;
    boolean hasPeriod = false;
    for (; end < limit && isEmailPart(chars[end]); end++) {
      if (chars[end] == '.') {
        if (end == atSign + 1 || end + 1 == limit || !Chars.isAsciiLetterOrDigit(chars[end + 1])) {
          break;
        }
        hasPeriod = true;
      }
    }
    return hasPeriod ? end : NO_MATCH;
  }

  static boolean isEmailPart(char c) {
    return Chars.isAsciiLetterOrDigit(c) || c == '.' || c == '-' || c == '_';
  }

  /** Returns the end of the {@code /resource} that may follow an XMPP address. */
  static int resourceEnd(char[] chars, int addressEnd, int limit) {
    int end = addressEnd;
    for (int at = end + 1; chars[addressEnd] == '/' && at < limit && isEmailPart(chars[at]); at++) {
      end = Chars.isAsciiLetterOrDigit(chars[at]) ? at + 1 : end;
    }
    return end;
  }

  private static int entityStart(char[] chars, int semicolon) {
    int at = semicolon;
    while (at > 0 && Chars.isAsciiLetter(chars[at - 1])) {
      at--;
    }
    return at > 0 && at < semicolon && chars[at - 1] == '&' ? at - 1 : NO_MATCH;
  }
}
