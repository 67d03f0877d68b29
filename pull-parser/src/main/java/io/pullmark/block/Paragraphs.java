package io.pullmark.block;

import io.pullmark.source.Chunk;
import io.pullmark.text.Chars;

/** Paragraphs (section 4.8): any line that is nothing else. */
final class Paragraphs {
  private Paragraphs() {}

  /** Continues the open paragraph, lazily if some containers didn't match, or opens one. */
  static void addLine(Line line, OpenBlocks blocks) {
    boolean continues = blocks.leafKind() == Kind.PARAGRAPH;
    if (continues) {
      blocks.extendLeaf();
    } else {
      if (blocks.takesLazyText()) {
        blocks.setMatched(blocks.depth());
      }
      blocks.openLeaf(Kind.PARAGRAPH, line.content());
    }
    if (continues && !followsTrailingSpace(line.text(), line.content())) {
      line.addTo(blocks.tape(), line.content());
    } else {
      blocks
          .tape()
          .addSegment(Kind.SEGMENT, line.chunk(), line.contentOffset(), line.offset(line.end()));
    }
  }

  /** Adds the first line of a maths block, which like any block's is never a lazy line. */
  static void addOpenerOfBlock(Line line, OpenBlocks blocks) {
    if (!blocks.allMatched()) {
      blocks.closeUnmatched();
    }
    addLine(line, blocks);
  }

  /**
   * Looks at the char before the last LF. After a space a new segment starts, which is how the
   * inline parser knows that it needn't look at other line endings.
   */
  static boolean followsTrailingSpace(String text, int lineStart) {
    return lineStart >= 2 && Chars.isSpaceOrTab(text.charAt(lineStart - 2));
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
