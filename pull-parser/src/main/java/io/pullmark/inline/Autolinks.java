package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.event.Tag.LinkType;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;

/** Autolinks in angle brackets (section 6.5). */
final class Autolinks {
  private static final int MIN_SCHEME = 2;
  private static final int MAX_SCHEME = 32;
  private static final int MAX_DOMAIN_LABEL = 63;
  private static final String LOCAL_PART_SYMBOLS = ".!#$%&'*+/=?^_`{|}~-";

  private Autolinks() {}

  /** Scans from a {@code <}, and returns the end of the autolink, or NO_MATCH. */
  static int scan(LeafText text, Tokens tokens, int start) {
    char[] chars = text.chars();
    int from = start + 1;
    int uriEnd = scanUri(chars, from);
    int to = uriEnd != NO_MATCH ? uriEnd : scanEmail(chars, from);
    if (to == NO_MATCH || chars[to] != '>') {
      return NO_MATCH;
    }
    Tag link =
        uriEnd != NO_MATCH
            ? link(text, LinkType.AUTOLINK, "", from, to)
            : link(text, LinkType.EMAIL, "mailto:", from, to);
    tokens.addVerbatimElement(start, from, to, to + 1, Element.of(link, text.span(start, to + 1)));
    return to + 1;
  }

  /** Returns a link whose destination is a range of the text as it stands, after a prefix. */
  static Tag.Link link(LeafText text, LinkType type, String prefix, int from, int to) {
    String destination = prefix.concat(text.substring(from, to));
    return new Tag.Link(type, destination, "", "", text.span(from, to), Span.NONE);
  }

  /** Returns the end of the absolute URI at a position, or NO_MATCH. */
  static int scanUri(char[] chars, int start) {
    if (!Chars.isAsciiLetter(chars[start])) {
      return NO_MATCH;
    }
    int at = start + 1;
    while (at - start < MAX_SCHEME && isSchemePart(chars[at])) {
      at++;
    }
    if (at - start < MIN_SCHEME || chars[at] != ':') {
      return NO_MATCH;
    }
    while (chars[at] > ' ' && chars[at] != 0x7F && chars[at] != '<' && chars[at] != '>') {
      at++;
    }
    return at;
  }

  private static int scanEmail(char[] chars, int start) {
    int at = start;
    while (Chars.isAsciiLetterOrDigit(chars[at]) || LOCAL_PART_SYMBOLS.indexOf(chars[at]) >= 0) {
      at++;
    }
    if (at == start || chars[at] != '@') {
      return NO_MATCH;
    }
    do {
      at = scanDomainLabel(chars, at + 1);
    } while (at != NO_MATCH && chars[at] == '.');
    return at;
  }

  private static int scanDomainLabel(char[] chars, int start) {
    int end = start;
    while (Chars.isAsciiLetterOrDigit(chars[end]) || chars[end] == '-') {
      end++;
    }
    boolean valid =
        end > start
            && end - start <= MAX_DOMAIN_LABEL
            && chars[start] != '-'
            && chars[end - 1] != '-';
    return valid ? end : NO_MATCH;
  }

  private static boolean isSchemePart(char c) {
    return Chars.isAsciiLetterOrDigit(c) || c == '+' || c == '.' || c == '-';
  }
}
