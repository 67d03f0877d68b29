package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.Escapes;

/** Fenced code blocks (section 4.5). */
final class FencedCode {
  private static final int MIN_FENCE = 3;

  private final LeafText scratch;
  private final CharFinder backticks = new CharFinder('`');
  private final CharFinder tildes = new CharFinder('~');
  private char marker;
  private int length;
  private int indent;

  FencedCode(LeafText scratch) {
    this.scratch = scratch;
  }

  Started tryStart(Line line, OpenBlocks blocks) {
    int run = line.runLength();
    if (run < MIN_FENCE) {
      return Started.NOTHING;
    }
    char[] chars = line.copyTo(scratch, line.content());
    int infoStart = Chars.skipSpacesAndTabs(chars, run);
    int infoEnd = Chars.trimEnd(chars, infoStart, scratch.length());
    if (line.first() == '`' && hasBacktick(chars, infoStart, infoEnd)) {
      return Started.NOTHING;
    }
    Tag tag =
        new Tag.CodeBlock(scratch.substring(0, run), Escapes.resolve(chars, infoStart, infoEnd));
    marker = line.first();
    length = run;
    indent = line.indent();
    blocks.tape().setTag(blocks.openLeaf(Kind.FENCED_CODE, line.content()), tag);
    return Started.LEAF;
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
