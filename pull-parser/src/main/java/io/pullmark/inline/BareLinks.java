package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Tag;
import io.pullmark.event.Tag.LinkType;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;

/**
 * Makes links of bare URLs and e-mail addresses.
 *
 * <p>A URL is taken at once, so that the {@code _} and {@code ~} in it are no markup. Inside an
 * open bracket it might be the text of a link, and an address might stand in {@code _emphasis_}.
 * For those, tokens are only reserved, and used at the end if the text is still plain.
 */
final class BareLinks {
  /** Rarer than the letters that links start with: the parser looks back from these. */
  static final String TRIGGERS = ":.@";

  private final LeafText text;
  private final Tokens tokens;
  private final Brackets brackets;
  private boolean hasReserved;

  /** The end of the last run that was no domain. Not reading it again keeps failures linear. */
  private int badDomainEnd;

  BareLinks(LeafText text, Tokens tokens, Brackets brackets) {
    this.text = text;
    this.tokens = tokens;
    this.brackets = brackets;
  }

  void reset() {
    hasReserved = false;
    badDomainEnd = 0;
  }

  /** Scans from any char, and returns where to go on, or NO_MATCH if it is part of no link. */
  int scan(int at) {
    char[] chars = text.chars();
    if (chars[at] == '@') {
      boolean plausible =
          BareAddresses.emailStart(chars, at, 0) != NO_MATCH
              && BareAddresses.emailEnd(chars, at, text.length()) != NO_MATCH;
      return plausible ? reserve(at) : NO_MATCH;
    }
    int start = BareAddresses.urlStart(chars, at);
    if (start < tokens.lastEnd()) {
      return NO_MATCH;
    } else if (!brackets.isEmpty()) {
      return reserve(at);
    }
    int end = urlEnd(at, text.length());
    if (end != NO_MATCH) {
      fill(tokens.reserveElement(end), at, start, end);
    }
    return end;
  }

  /** Makes links where tokens were reserved, once all other markup is known. */
  void finish() {
    if (!hasReserved) {
      return;
    }
    badDomainEnd = 0;
    int openLinks = 0;
    int floor = tokens.emittedEnd();
    int nextMarkup = 0;
    for (int token = 0; token < tokens.size(); token++) {
      if (tokens.isReserved(token) && openLinks == 0 && tokens.start(token) >= floor) {
        nextMarkup = Math.max(nextMarkup, token);
        while (nextMarkup < tokens.size() && !tokens.isMarkup(nextMarkup)) {
          nextMarkup++;
        }
        int limit = nextMarkup < tokens.size() ? tokens.start(nextMarkup) : text.length();
        link(token, floor, limit);
      }
      if (tokens.isMarkup(token)) {
        openLinks += tokens.linkDepthChange(token);
        floor = tokens.end(token);
      }
    }
  }

  private int reserve(int at) {
    hasReserved = true;
    tokens.reserveElement(at);
    return at + 1;
  }

  /** Uses the reserved tokens, if a link lies within a stretch of plain text. */
  private void link(int token, int floor, int limit) {
    char[] chars = text.chars();
    int at = tokens.start(token);
    boolean email = chars[at] == '@';
    int start =
        email ? BareAddresses.emailStart(chars, at, floor) : BareAddresses.urlStart(chars, at);
    if (start < floor
        || (email
            && start >= 2
            && chars[start - 2] == '\\'
            && BareAddresses.isEmailPart(chars[start - 1]))) {
      return; // After an escape, as in a\_b@c.d, it would be only the end of the address.
    }
    int end = email ? BareAddresses.emailEnd(chars, at, limit) : urlEnd(at, limit);
    // As on GitHub, an address ends in a letter, so that react@18.2.0 is none.
    if (end != NO_MATCH && (!email || Chars.isAsciiLetter(chars[end - 1]))) {
      fill(token, at, start, end);
    }
  }

  private int urlEnd(int trigger, int limit) {
    char[] chars = text.chars();
    int domain = trigger + (chars[trigger] == ':' ? "://".length() : 1);
    if (domain < badDomainEnd) {
      return NO_MATCH;
    }
    int domainEnd = BareAddresses.domainEnd(chars, domain, limit);
    if (!BareAddresses.isDomain(chars, domain, domainEnd)) {
      badDomainEnd = domainEnd;
      return NO_MATCH;
    }
    return BareAddresses.urlEnd(chars, domain, limit);
  }

  private void fill(int token, int trigger, int start, int end) {
    Tag link =
        switch (text.chars()[trigger]) {
          case '@' -> Autolinks.link(text, LinkType.BARE_EMAIL, "mailto:", start, end);
          case '.' -> Autolinks.link(text, LinkType.BARE_URL, "http://", start, end);
          default -> Autolinks.link(text, LinkType.BARE_URL, "", start, end);
        };
    tokens.fillElement(token, start, end, Element.of(link, text.span(start, end)));
  }
}
