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
  private final LeafText text;
  private final Tokens tokens;
  private final Brackets brackets;
  private final RawHtml rawHtml;
  private final boolean cjkFriendly;
  private boolean hasReserved;

  /** The end of the last run that was no link. Not reading it again keeps failures linear. */
  private int failedEnd;

  BareLinks(LeafText text, Tokens tokens, Brackets brackets, RawHtml rawHtml, boolean cjkFriendly) {
    this.text = text;
    this.tokens = tokens;
    this.brackets = brackets;
    this.rawHtml = rawHtml;
    this.cjkFriendly = cjkFriendly;
  }

  void reset() {
    hasReserved = false;
    failedEnd = 0;
  }

  /** Scans from any char, and returns where to go on, or NO_MATCH if it is part of no link. */
  int scan(int at) {
    char[] chars = text.chars();
    if (rawHtml.isInAnchor()) {
      return NO_MATCH; // A browser would end the author's link where ours starts.
    } else if (chars[at] == '@') {
      boolean plausible =
          BareAddresses.emailStart(chars, at, 0) != NO_MATCH
              && BareAddresses.emailEnd(chars, at, text.length()) != NO_MATCH;
      return plausible ? reserve(at) : NO_MATCH;
    }
    int start = BareAddresses.urlStart(chars, at);
    if (start < tokens.lastEnd()) {
      return NO_MATCH;
    } else if (!brackets.isEmpty()) {
      return BareAddresses.opensWord(chars, start) ? reserve(at) : NO_MATCH;
    }
    int end = urlEnd(at, false);
    if (end != NO_MATCH) {
      fillUrl(tokens.reserveElement(end), at, start, end);
    }
    return end;
  }

  /** Makes links where tokens were reserved, once all other markup is known. */
  void finish() {
    if (!hasReserved) {
      return;
    }
    failedEnd = 0;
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
        if (text.chars()[tokens.start(token)] == '@') {
          linkAddress(token, floor, limit);
        } else {
          linkUrl(token, floor, limit);
        }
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

  /** Uses the reserved tokens, if a URL lies within a stretch of plain text. */
  private void linkUrl(int token, int floor, int limit) {
    int at = tokens.start(token);
    int start = BareAddresses.urlStart(text.chars(), at);
    int end = start < floor ? NO_MATCH : urlEnd(at, true);
    if (end > limit) {
      failedEnd = end; // Markup has taken part of it, and the rest would lead somewhere else.
    } else if (end != NO_MATCH) {
      fillUrl(token, at, start, end);
    }
  }

  /** Uses the reserved tokens, if an address lies within a stretch of plain text. */
  private void linkAddress(int token, int floor, int limit) {
    char[] chars = text.chars();
    int at = tokens.start(token);
    int start = BareAddresses.emailStart(chars, at, floor);
    if (start < floor
        || (start >= 2
            && chars[start - 2] == '\\'
            && BareAddresses.isEmailPart(chars[start - 1]))) {
      return; // After an escape, as in a\_b@c.d, it would be only the end of the address.
    }
    if (start >= 3 && Chars.startsWith(chars, start - 3, "://")) {
      return; // It is the user and the host of a URL, as in ssh://git@example.org.
    }
    int end = BareAddresses.emailEnd(chars, at, limit);
    if (end == NO_MATCH || !Chars.isAsciiLetter(chars[end - 1])) {
      return; // As on GitHub, an address ends in a letter, so that react@18.2.0 is none.
    }
    int mailto = BareAddresses.schemeStart(chars, start - 1, "mailto");
    int xmpp = BareAddresses.schemeStart(chars, start - 1, "xmpp");
    if (mailto >= floor) {
      fill(token, LinkType.BARE_EMAIL, "", mailto, end);
    } else if (xmpp >= floor) {
      fill(token, LinkType.BARE_URL, "", xmpp, BareAddresses.resourceEnd(chars, end, limit));
    } else {
      fill(token, LinkType.BARE_EMAIL, "mailto:", start, end);
    }
  }

  private int urlEnd(int trigger, boolean inBrackets) {
    char[] chars = text.chars();
    int domain = trigger + (chars[trigger] == ':' ? "://".length() : 1);
    if (domain < failedEnd) {
      return NO_MATCH;
    }
    int domainEnd = BareAddresses.domainEnd(chars, domain);
    if (!BareAddresses.isDomain(chars, domain, domainEnd)) {
      failedEnd = domainEnd;
      return NO_MATCH;
    }
    int end = BareAddresses.wordEnd(chars, domain, cjkFriendly, inBrackets);
    return BareAddresses.trimEnd(chars, domain, end);
  }

  private void fillUrl(int token, int trigger, int start, int end) {
    fill(token, LinkType.BARE_URL, text.chars()[trigger] == '.' ? "http://" : "", start, end);
  }

  private void fill(int token, LinkType type, String prefix, int start, int end) {
    Tag link = Autolinks.link(text, type, prefix, start, end);
    tokens.fillElement(token, start, end, Element.of(link, text.span(start, end)));
  }
}
