package io.pullmark.block;

import io.pullmark.source.Chunk;
import io.pullmark.text.Chars;

/** Paragraphs (section 4.8): any line that is nothing else. */
final class Paragraphs {
  private Paragraphs() {}

  /** Continues the open paragraph, lazily if some containers didn't match, or opens one. */
  static void addLine(Line line, OpenBlocks blocks) {
    if (blocks.leafKind() == Kind.PARAGRAPH) {
      blocks.extendLeaf();
    } else {
      if (blocks.takesLazyText()) {
        blocks.setMatched(blocks.depth());
      }
      blocks.openLeaf(Kind.PARAGRAPH, line.content());
    }
    line.addTo(blocks.tape(), line.content());
  }

  /** Returns the end of the whole lines that start with a letter, which starts no block. */
  static int plainLinesEnd(String text, int from) {
    int end = from;
    while (end < text.length()
        && (text.charAt(end) >= 0x80 || Chars.isAsciiLetter(text.charAt(end)))) {
      int lineFeed = text.indexOf('\n', end);
      if (lineFeed < 0) {
        break;
      }
      end = lineFeed + 1;
    }
    return end;
  }

  /** Takes the trailing spaces and tabs off the paragraph at the end of the tape. */
  static void trim(Tape tape, int paragraph) {
    int last = tape.size() - 1;
    Chunk chunk = tape.chunk(last);
    int end =
        Chars.trimEnd(chunk.text(), chunk.index(tape.start(last)), chunk.index(tape.end(last)));
    tape.setEnd(last, chunk.start() + end);
    tape.setEnd(paragraph, chunk.start() + end);
  }
}
