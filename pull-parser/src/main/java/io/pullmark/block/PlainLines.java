package io.pullmark.block;

import io.pullmark.source.BlockSyntaxes;
import io.pullmark.text.Chars;

/**
 * The fast path for the top level, in a chunk that has no CR. It takes the lines that can be only
 * one thing, many at a time, and leaves all others to the {@link LineScanner}.
 */
final class PlainLines {
  private final Line line;
  private final OpenBlocks blocks;
  private final FencedCode fencedCode;
  private final HtmlBlocks htmlBlocks;

  /** False if a block of the user's may start like prose. */
  private final boolean knowsProse;

  PlainLines(
      Line line,
      OpenBlocks blocks,
      FencedCode fencedCode,
      HtmlBlocks htmlBlocks,
      BlockSyntaxes syntaxes) {
    this.line = line;
    this.blocks = blocks;
    this.fencedCode = fencedCode;
    this.htmlBlocks = htmlBlocks;
    this.knowsProse = !mayStartLikeProse(syntaxes.triggers());
  }

  /** Takes such lines from an index on, and returns the start of the first other line. */
  int take(int from, int limit) {
    Kind leaf = blocks.leafKind();
    int at = from;
    if (leaf == Kind.FENCED_CODE) {
      at = takeCode(at);
    } else if (leaf == Kind.HTML_BLOCK) {
      at = takeHtml(at);
    }
    leaf = blocks.leafKind();
    return knowsProse && (leaf == null || leaf == Kind.PARAGRAPH) ? takeProse(at, limit) : at;
  }

  private int takeCode(int from) {
    int at = takeVerbatim(from, fencedCode.plainLinesEnd(line.chunk(), from));
    int fenceEnd = fencedCode.bareCloserEnd(line.text(), at);
    if (fenceEnd == Chars.NO_MATCH) {
      return at;
    }
    blocks.closeLeafAt(line.offset(fenceEnd));
    return fenceEnd + 1;
  }

  private int takeHtml(int from) {
    if (!htmlBlocks.hasEndMarker() && isEmptyLine(line.text(), from)) {
      blocks.closeLeaf();
    }
    return takeVerbatim(from, htmlBlocks.plainLinesEnd(line.chunk(), from));
  }

  private int takeVerbatim(int from, int end) {
    if (end > from) {
      blocks.tape().addLine(line.chunk(), line.offset(from), line.offset(end - 1), 0);
      blocks.tape().setEnd(blocks.leaf(), line.offset(end - 1));
    }
    return end;
  }

  /** Takes empty lines, and those that can only be a paragraph's. */
  private int takeProse(int from, int limit) {
    String text = line.text();
    int at = from;
    while (at < limit) {
      if (text.charAt(at) == '\n') {
        blocks.closeLeaf();
        blocks.endLine(true);
        at++;
        continue;
      }
      int end = proseEnd(text, at);
      if (end == at) {
        break;
      } else if (blocks.leafKind() == null && isWholeParagraph(text, at, end)) {
        blocks.addClosedParagraph(line.chunk(), line.offset(at), line.offset(end - 1));
        blocks.endLine(true);
        at = end + 1;
      } else {
        line.moveTo(at, end - 1); // As if they were one line.
        Paragraphs.addLine(line, blocks);
        blocks.endLine(false);
        at = end;
      }
    }
    return at;
  }

  /** Returns the end of the whole lines that can only be more text of the same segment. */
  private static int proseEnd(String text, int from) {
    int end = from;
    while (end + 1 < text.length()
        && startsProse(text, end)
        && !Paragraphs.followsTrailingSpace(text, end)) {
      int lineFeed = text.indexOf('\n', end);
      if (lineFeed < 0) {
        break;
      }
      end = lineFeed + 1;
    }
    return end;
  }

  /** Returns whether closing some prose would take no definition and no spaces off it. */
  private static boolean isWholeParagraph(String text, int start, int end) {
    return isEmptyLine(text, end)
        && text.charAt(start) != '['
        && !Paragraphs.followsTrailingSpace(text, end);
  }

  private static boolean isEmptyLine(String text, int start) {
    return start < text.length() && text.charAt(start) == '\n';
  }

  /** A letter starts no block, and neither does one opener before a letter. */
  private static boolean startsProse(String text, int start) {
    char first = text.charAt(start);
    return isLetter(first) || (isOpener(first) && isLetter(text.charAt(start + 1)));
  }

  private static boolean mayStartLikeProse(String triggers) {
    for (int at = 0; at < triggers.length(); at++) {
      if (isLetter(triggers.charAt(at)) || isOpener(triggers.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** Any char beyond ASCII counts, as none is block syntax. */
  private static boolean isLetter(char c) {
    return c >= 0x80 || Chars.isAsciiLetter(c);
  }

  /** These often stand before the first word of a line of prose. */
  private static boolean isOpener(char c) {
    return c == '`' || c == '_' || c == '*' || c == '[' || c == '(';
  }
}
