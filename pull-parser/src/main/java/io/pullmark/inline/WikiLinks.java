package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Tag;
import io.pullmark.event.Tag.LinkType;
import io.pullmark.inline.Brackets.Opener;
import io.pullmark.source.LeafText;

/** {@code [[target]]} and {@code [[target|text]]}. The target is taken as it stands. */
final class WikiLinks {
  private final LeafText text;
  private final Tokens tokens;
  private final Delimiters delimiters;
  private final Brackets brackets;

  WikiLinks(LeafText text, Tokens tokens, Delimiters delimiters, Brackets brackets) {
    this.text = text;
    this.tokens = tokens;
    this.delimiters = delimiters;
    this.brackets = brackets;
  }

  /**
   * Given the bracket that was just popped, returns where the target ends if this is the end of a
   * wikilink: at its pipe, or at {@code at}. Otherwise it returns NO_MATCH.
   */
  int targetEnd(Opener inner, int at) {
    char[] chars = text.chars();
    if (chars[at + 1] != ']'
        || brackets.isEmpty()
        || brackets.top().position != inner.position - 1
        || !brackets.isTopActive()) {
      return NO_MATCH;
    }
    int start = inner.position + 1;
    int end = start;
    for (; end < at && chars[end] != '|'; end++) {
      if (chars[end] == '[' || chars[end] == ']' || chars[end] == '\n') {
        return NO_MATCH;
      }
    }
    return end > start && !isInsideMarkup(inner, end) ? end : NO_MATCH;
  }

  /** Takes the markup out of the target, and returns the link. */
  Tag.Link take(Opener inner, int targetEnd) {
    int afterTarget = firstTokenAfter(inner, targetEnd);
    tokens.unmark(inner.token, afterTarget);
    delimiters.disable(inner.delimiters, afterTarget);
    return Autolinks.link(text, LinkType.WIKILINK, "", inner.position + 1, targetEnd);
  }

  /** A pipe in a code span or the like parts nothing; a backslash doesn't hide one. */
  private boolean isInsideMarkup(Opener inner, int pipe) {
    int last = firstTokenAfter(inner, pipe) - 1;
    return tokens.end(last) > pipe + 1;
  }

  private int firstTokenAfter(Opener inner, int position) {
    int token = inner.token + 1;
    while (token < tokens.size() && tokens.start(token) <= position) {
      token++;
    }
    return token;
  }
}
