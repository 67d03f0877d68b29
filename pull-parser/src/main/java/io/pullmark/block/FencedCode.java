package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.Escapes;

/** Fenced code blocks (section 4.5). */
final class FencedCode {
  private static final int MIN_FENCE = 3;
  private static final Tag NO_TAG = new Tag.CodeBlock("", "");

  private final LeafText scratch;
  private final CharFinder backticks = new CharFinder('`');
  private final CharFinder tildes = new CharFinder('~');
  private char marker;
  private int length;
  private int indent;

  /** The last opening fence as written, and its tag. A document's fences are mostly alike. */
  private String opening = "";

  private Tag tag = NO_TAG;

  FencedCode(LeafText scratch) {
    this.scratch = scratch;
  }

  /** Goes on with the block that another has open. */
  void resume(FencedCode other) {
    marker = other.marker;
    length = other.length;
    indent = other.indent;
    opening = other.opening;
    tag = other.tag;
  }

  Started tryStart(Line line, OpenBlocks blocks) {
    if (!line.restIs(opening) && !readOpening(line)) {
      return Started.NOTHING;
    }
    indent = line.indent();
    blocks.tape().setTag(blocks.openLeaf(Kind.FENCED_CODE, line.content()), tag);
    return Started.LEAF;
  }

  private boolean readOpening(Line line) {
    int run = line.runLength();
    if (run < MIN_FENCE) {
      return false;
    }
    char[] chars = line.copyTo(scratch, line.content());
    int infoStart = Chars.skipSpacesAndTabs(chars, run);
    int infoEnd = Chars.trimEnd(chars, infoStart, scratch.length());
    if (line.first() == '`' && hasBacktick(chars, infoStart, infoEnd)) {
      return false;
    }
    opening = scratch.substring(0, scratch.length());
    tag = new Tag.CodeBlock(opening.substring(0, run), Escapes.resolve(chars, infoStart, infoEnd));
    marker = line.first();
    length = run;
    return true;
  }

  /** Takes the line, as code or as the closing fence. */
  void takeLine(Line line, OpenBlocks blocks) {
    if (isClosingFence(line)) {
      blocks.closeLeafHere(Kind.FENCED_CODE);
    } else {
      line.skipIndent(indent);
      line.addVerbatimTo(blocks.tape());
      blocks.extendLeaf();
    }
  }

  /** Returns the end of the whole lines before the next one that has the fence's char. */
  int plainLinesEnd(Chunk chunk, int from) {
    return indent > 0 ? from : (marker == '`' ? backticks : tildes).findLine(chunk, from);
  }

  private boolean isClosingFence(Line line) {
    if (line.first() != marker || line.isIndented()) {
      return false;
    }
    int run = line.runLength();
    return run >= length && line.isBlankFrom(line.content() + run);
  }

  private static boolean hasBacktick(char[] chars, int start, int end) {
    for (int at = start; at < end; at++) {
      if (chars[at] == '`') {
        return true;
      }
    }
    return false;
  }
}
