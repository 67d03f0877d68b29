package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Event;
import io.pullmark.inline.Brackets.Opener;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.Labels;
import org.jspecify.annotations.Nullable;

/** References to footnotes: {@code [^label]}, on one line. */
final class FootnoteReferences {
  private final LeafText text;
  private final Tokens tokens;
  private final Delimiters delimiters;
  private final References references;

  FootnoteReferences(LeafText text, Tokens tokens, Delimiters delimiters, References references) {
    this.text = text;
    this.tokens = tokens;
    this.delimiters = delimiters;
    this.references = references;
  }

  /** Returns the footnote that a bracket refers to, as its definition spells it, or null. */
  @Nullable String footnoteAt(int bracket) {
    char[] chars = text.chars();
    int end =
        chars[bracket] == '[' && chars[bracket + 1] == '^' ? Labels.scan(chars, bracket) : NO_MATCH;
    if (end == NO_MATCH || Chars.skipSpacesAndTabs(chars, bracket + 2) == end - 1) {
      return null;
    }
    String label = text.substring(bracket + 2, end - 1);
    return label.indexOf('\n') < 0 ? references.footnote(label) : null;
  }

  /** Makes a reference of the brackets that close at a position, if they are one. */
  boolean tryClose(Opener opener, int at) {
    String label = footnoteAt(opener.position);
    if (label == null || Labels.scan(text.chars(), opener.position) != at + 1) {
      return false;
    }
    tokens.unmark(opener.token, tokens.size());
    delimiters.truncate(opener.delimiters);
    tokens.addLeaf(
        opener.position,
        at + 1,
        new Event.FootnoteReference(label, text.span(opener.position, at + 1)));
    return true;
  }
}
