package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.text.Chars;
import java.util.List;

/** Where a URL or an e-mail address without brackets starts and ends (GFM section 6.9). */
final class BareAddresses {
  private static final List<String> SCHEMES = List.of("https", "http", "ftp");
  private static final String TRAILING_PUNCTUATION = "?!.,:*_~'\"";

  private BareAddresses() {}

  /** Returns the start of the URL whose scheme's colon, or whose www's dot, is at a position. */
  static int urlStart(char[] chars, int at) {
    if (chars[at] == '.') {
      return wordStart(chars, at, "www");
    }
    if (Chars.startsWith(chars, at, "://")) {
      for (String scheme : SCHEMES) {
        int start = wordStart(chars, at, scheme);
        if (start != NO_MATCH) {
          return start;
        }
      }
    }
    return NO_MATCH;
  }

  /** Returns the end of the run of chars that a domain may hold. */
  static int domainEnd(char[] chars, int start, int limit) {
    int at = start;
    while (at < limit && (Character.isLetterOrDigit(chars[at]) || "._-".indexOf(chars[at]) >= 0)) {
      at++;
    }
    return at;
  }

  /** A domain has a period, and no underscore in its last two segments. */
  static boolean isDomain(char[] chars, int start, int runEnd) {
    int end = runEnd;
    while (end > start && (chars[end - 1] == '.' || chars[end - 1] == '_')) {
      end--;
    }
    int periods = 0;
    for (int at = end - 1; at >= start && periods < 2; at--) {
      if (chars[at] == '_') {
        return false;
      }
      periods += chars[at] == '.' ? 1 : 0;
    }
    return periods > 0 && chars[start] != '.';
  }

  /** Returns the end of a URL, less the punctuation that more likely belongs to the sentence. */
  static int urlEnd(char[] chars, int domainStart, int limit) {
    int end = domainStart;
    int unopened = 0;
    while (end < limit && chars[end] != '<' && !Chars.isWhitespace(chars[end])) {
      unopened += chars[end] == ')' ? 1 : chars[end] == '(' ? -1 : 0;
      end++;
    }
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

  private static int wordStart(char[] chars, int end, String word) {
    int start = end - word.length();
    if (start < 0) {
      return NO_MATCH;
    }
    for (int i = word.length() - 1; i >= 0; i--) {
      if ((chars[start + i] | 0x20) != word.charAt(i)) {
        return NO_MATCH;
      }
    }
    int before = Chars.codePointBefore(chars, start);
    return Chars.isWhitespace(before) || "*_~(".indexOf(before) >= 0 ? start : NO_MATCH;
  }

  private static int entityStart(char[] chars, int semicolon) {
    int at = semicolon;
    while (at > 0 && Chars.isAsciiLetterOrDigit(chars[at - 1])) {
      at--;
    }
    return at > 0 && at < semicolon && chars[at - 1] == '&' ? at - 1 : NO_MATCH;
  }
}
