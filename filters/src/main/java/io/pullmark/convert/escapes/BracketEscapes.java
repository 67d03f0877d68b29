package io.pullmark.convert.escapes;

import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.options.Extension;
import io.pullmark.text.AttributeLists;
import io.pullmark.text.Chars;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;

/**
 * Escapes the brackets in text that would make or break a link, and the text that would extend one.
 * Whether a pair holds a defined label is left to the last step, which knows how it is spelt.
 */
public final class BracketEscapes {
  private final InlineDraft draft;
  private final TargetDialect dialect;
  private final InlineContext place;

  /** The brackets that are open, of text and of links. */
  private final Deque<Integer> openers = new ArrayDeque<>();

  private BracketEscapes(InlineDraft draft, TargetDialect dialect, InlineContext place) {
    this.draft = draft;
    this.dialect = dialect;
    this.place = place;
  }

  public static void mark(InlineDraft draft, TargetDialect dialect, InlineContext place) {
    BracketEscapes escapes = new BracketEscapes(draft, dialect, place);
    draft.footnoteStarts.stream().forEach(escapes::markAfterFootnote);
    draft.wikiLinkEnds.stream().filter(end -> draft.charAt(end) == '(').forEach(draft::escape);
    if (dialect.mayHave(Extension.ATTRIBUTES) && !draft.linkEnds.isEmpty()) {
      escapes.markAttributeLists();
    }
    escapes.markBrackets();
  }

  /** A parenthesis would make a link of the reference, and a colon a definition. */
  private void markAfterFootnote(int start) {
    int end = draft.footnoteEnds.nextSetBit(start + 1);
    if (draft.charAt(end) == '(' || (draft.charAt(end) == ':' && draft.before(start) == '\n')) {
      draft.escape(end);
    }
  }

  private void markAttributeLists() {
    char[] chars = (draft.chars().toString() + Chars.END).toCharArray();
    draft.linkEnds.stream()
        .filter(end -> AttributeLists.scan(chars, end, new HashMap<>()) != Chars.NO_MATCH)
        .forEach(draft::escape);
  }

  private void markBrackets() {
    BitSet bareLinks = new BitSet();
    draft.bareLinks.forEach(link -> bareLinks.set(link.start(), !link.email()));
    for (int at = 0; at < draft.length(); at++) {
      char c = draft.charAt(at);
      if (draft.linkOpeners.get(at) || (c == '[' && draft.isPlain(at))) {
        openers.push(at);
      } else if (draft.linkClosers.get(at)) {
        escapeOpenText();
        openers.pop();
      } else if (c == ']' && draft.isPlain(at) && !openers.isEmpty()) {
        close(at);
      } else if (c == '!' && draft.isMarkup(at + 1, '[')) {
        draft.escape(at);
      } else if (bareLinks.get(at)) {
        escapeOpenText(); // Within brackets a URL is found too late to hide the markup in it.
      } else if (c == ']' && draft.charAt(at + 1) == ':' && !draft.isText(at)) {
        escapeOpenText(); // Definitions are found before code spans and raw HTML are.
      }
    }
  }

  private void escapeOpenText() {
    while (!openers.isEmpty() && draft.isText(openers.getFirst())) {
      draft.escape(openers.pop());
    }
  }

  private void close(int closer) {
    if (!draft.isText(openers.getFirst())) {
      draft.escape(closer);
      return;
    }
    int opener = openers.pop();
    if (isLinkLike(opener, closer) || isBlockMarker(opener, closer)) {
      draft.escape(opener);
      if (!openers.isEmpty()) {
        draft.escape(closer);
      }
    } else {
      draft.textBrackets.put(closer, opener);
      draft.innerClosers.set(closer, !openers.isEmpty());
    }
  }

  private boolean isLinkLike(int opener, int closer) {
    boolean doubled =
        (draft.charAt(opener - 1) == '[' && draft.charAt(closer + 1) == ']')
            || draft.isMarkup(opener + 1, '[');
    return (draft.charAt(closer + 1) == '(' && mayBeTarget(closer + 2))
        || draft.isMarkup(closer + 1, '[')
        || (draft.charAt(opener + 1) == '^' && dialect.mayHaveFootnotes())
        || (doubled && dialect.mayHave(Extension.WIKILINKS));
  }

  /**
   * Returns false if what follows a parenthesis is no link's target however it is escaped, as in
   * <code>({{ site.url }}/a)</code>. Each scan stops where the next would start.
   */
  private boolean mayBeTarget(int start) {
    int at = skipWhitespace(start);
    for (; !Chars.isSpaceTabOrNewline(draft.after(at)); at++) {
      if ("()\\".indexOf(draft.charAt(at)) >= 0
          || (draft.charAt(at) == '<' && draft.before(at) != '{')) {
        return true;
      }
    }
    at = skipWhitespace(at);
    char quote = draft.charAt(at);
    if (quote == '"' || quote == '\'') {
      for (at++; at < draft.length() && draft.charAt(at) != quote; at++) {
        if (draft.charAt(at) == '\\' || !draft.isPlain(at)) {
          return true;
        }
      }
      at = skipWhitespace(at + 1);
    }
    return draft.charAt(at) == '(' || draft.charAt(at) == ')';
  }

  private int skipWhitespace(int from) {
    int at = from;
    while (at < draft.length() && Chars.isSpaceTabOrNewline(draft.after(at))) {
      at++;
    }
    return at;
  }

  private boolean isBlockMarker(int opener, int closer) {
    if (opener > 0 || place.isOneLine()) {
      return false;
    }
    boolean task =
        closer == 2
            && " \txX".indexOf(draft.charAt(1)) >= 0
            && Chars.isSpaceTabOrNewline(draft.after(closer + 1));
    boolean kind = draft.charAt(1) == '!';
    return draft.charAt(closer + 1) == ':'
        || (task && place == InlineContext.ITEM_START && dialect.mayHave(Extension.TASK_LISTS))
        || (kind
            && place == InlineContext.QUOTE_START
            && dialect.mayHave(Extension.BLOCK_QUOTE_KINDS));
  }
}
