package io.pullmark.block;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Tag;
import io.pullmark.text.Chars;
import io.pullmark.text.Labels;

/** The definitions of footnotes, in GitHub's style and the old one. */
final class Footnotes {
  private static final int CONTINUATION_INDENT = 4;

  private Footnotes() {}

  static Started tryStart(Line line, OpenBlocks blocks, Definitions definitions) {
    int bracket = closingBracket(line);
    if (bracket == NO_MATCH || line.charAt(bracket + 1) != ':') {
      return Started.NOTHING;
    }
    // One that would stand directly inside another goes after it instead.
    int parent = blocks.parentDepth();
    if (blocks.container(parent).kind == Kind.FOOTNOTE) {
      blocks.setMatched(parent - 1);
      if (line.offset(line.position()) > line.startOffset()) {
        blocks.markLineDependent();
      }
    }
    String label = line.text().substring(line.content() + 2, bracket);
    long start = line.contentOffset();
    Container footnote = blocks.openContainer(Kind.FOOTNOTE, start, line.offset(bracket + 2));
    blocks.tape().setTag(footnote.record, new Tag.FootnoteDefinition(label));
    definitions.addFootnote(label, start);
    line.skipMarker(bracket + 2 - line.content());
    line.skipIndent(line.indent());
    return Started.CONTAINER;
  }

  static boolean tryContinue(Line line) {
    if (!line.isBlank() && line.indent() < CONTINUATION_INDENT) {
      return false;
    }
    line.skipIndent(CONTINUATION_INDENT);
    return true;
  }

  static boolean continuesInOldStyle(Line line, OpenBlocks blocks) {
    return !line.isBlank() || blocks.leafKind() == Kind.FENCED_CODE;
  }

  /** Returns the index of the bracket that ends {@code [^label]}, or NO_MATCH. */
  private static int closingBracket(Line line) {
    if (line.charAt(line.content() + 1) != '^') {
      return NO_MATCH;
    }
    int start = line.content() + 2;
    int limit = Math.min(line.end(), line.content() + 2 + Labels.MAX_LENGTH);
    for (int at = start; at < limit && line.charAt(at) != '['; at++) {
      if (line.charAt(at) == ']') {
        return line.skipSpacesAndTabs(start) < at ? at : NO_MATCH;
      } else if (line.charAt(at) == '\\' && Chars.isAsciiPunctuation(line.charAt(at + 1))) {
        at++;
      }
    }
    return NO_MATCH;
  }
}
