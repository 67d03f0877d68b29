package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Event;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.HtmlTags;
import java.util.EnumSet;

/** Raw HTML within a line of text (section 6.6). */
final class RawHtml {
  /** The forms that run up to a fixed string. */
  private enum Form {
    COMMENT("-->"),
    INSTRUCTION("?>"),
    CDATA("]]>"),
    DECLARATION(">");

    final String terminator;

    Form(String terminator) {
      this.terminator = terminator;
    }
  }

  private final LeafText text;
  private final Tokens tokens;

  /** The forms whose terminator isn't in the rest of the leaf, so that each fails only once. */
  private final EnumSet<Form> unterminated = EnumSet.noneOf(Form.class);

  private boolean inAnchor;

  RawHtml(LeafText text, Tokens tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  void reset() {
    unterminated.clear();
    inAnchor = false;
  }

  /** Returns whether the scan is between {@code <a href>} and {@code </a>}. */
  boolean isInAnchor() {
    return inAnchor;
  }

  /** Scans from a {@code <}, and returns the end of the HTML, or a negative number. */
  int scan(int start) {
    int end = findEnd(text.chars(), start);
    if (end >= 0) {
      String html = text.substring(start, end);
      inAnchor = HtmlTags.leavesAnchorOpen(html, inAnchor);
      tokens.addLeaf(start, end, new Event.InlineHtml(html, text.span(start, end)));
    }
    return end;
  }

  private int findEnd(char[] chars, int start) {
    if (chars[start + 1] == '?') {
      return findTerminator(Form.INSTRUCTION, start + 2);
    } else if (chars[start + 1] != '!') {
      return HtmlTags.scan(chars, start);
    } else if (Chars.startsWith(chars, start, "<!--")) {
      // The opener's hyphens may be the terminator's too: <!--> is a comment.
      return findTerminator(Form.COMMENT, start + 2);
    } else if (Chars.startsWith(chars, start, "<![CDATA[")) {
      return findTerminator(Form.CDATA, start + 2);
    }
    return Chars.isAsciiLetter(chars[start + 2])
        ? findTerminator(Form.DECLARATION, start + 2)
        : NO_MATCH;
  }

  private int findTerminator(Form form, int from) {
    if (!unterminated.contains(form)) {
      char[] chars = text.chars();
      char first = form.terminator.charAt(0);
      for (int at = from; at < text.length(); at++) {
        if (chars[at] == first && Chars.startsWith(chars, at, form.terminator)) {
          return at + form.terminator.length();
        }
      }
      unterminated.add(form);
    }
    return HtmlTags.UNFINISHED;
  }
}
