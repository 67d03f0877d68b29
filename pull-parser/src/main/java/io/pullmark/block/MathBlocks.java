package io.pullmark.block;

import io.pullmark.source.Chunk;
import io.pullmark.text.MathSyntax;
import org.jspecify.annotations.Nullable;

/** Finds the lines that open a {@link MathBlock}. */
final class MathBlocks {
  private final MathSyntax syntax;

  /** The paragraph whose dollars were counted, and how far, so that no line is counted twice. */
  private long paragraphStart = -1;

  private long countedEnd;
  private int countedSegments;
  private boolean inDollars;

  MathBlocks(MathSyntax syntax) {
    this.syntax = syntax;
  }

  void reset() {
    paragraphStart = -1;
  }

  /** Returns the block that a line opens, or null. The line isn't added to its paragraph yet. */
  @Nullable MathBlock tryOpen(Line line, OpenBlocks blocks) {
    int afterOpener = line.content() + 2;
    if (line.isIndented() || line.isCut()) {
      return null;
    } else if (syntax.latex() && line.startsWith(MathSyntax.OPENING_BRACKET)) {
      return line.isBlankFrom(afterOpener) ? new MathBlock(line, MathSyntax.OPENING_BRACKET) : null;
    }
    boolean opens =
        syntax.dollars()
            && line.first() == '$'
            && line.runLength() == 2
            && line.findUnescaped(MathSyntax.DOLLARS, afterOpener) < 0
            && !(blocks.leafKind() == Kind.PARAGRAPH && leavesDollarsOpen(blocks));
    return opens ? new MathBlock(line, MathSyntax.DOLLARS) : null;
  }

  /** Returns whether the open paragraph has a {@code $$} that this line would close. */
  private boolean leavesDollarsOpen(OpenBlocks blocks) {
    Tape tape = blocks.tape();
    int first = blocks.leaf() + 1;
    if (tape.start(blocks.leaf()) != paragraphStart) {
      paragraphStart = tape.start(blocks.leaf());
      countedEnd = paragraphStart;
      countedSegments = 0;
      inDollars = false;
    }
    for (int segment = first + countedSegments; segment < tape.size(); segment++) {
      count(tape.chunk(segment), Math.max(countedEnd, tape.start(segment)), tape.end(segment));
    }
    countedSegments = tape.size() - 1 - first; // The last may still grow.
    countedEnd = tape.end(tape.size() - 1);
    return inDollars;
  }

  private void count(Chunk chunk, long start, long end) {
    String text = chunk.text();
    boolean inCode = false;
    for (int at = chunk.index(start); at < chunk.index(end); at++) {
      char c = text.charAt(at);
      inCode = c != '\n' && inCode != (c == '`');
      if (c == '\\') {
        at++;
      } else if (!inCode && text.startsWith(MathSyntax.DOLLARS, at)) {
        inDollars = !inDollars;
        at++;
      }
    }
  }
}
