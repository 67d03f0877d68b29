package io.pullmark.block;

import io.pullmark.text.MathSyntax;

/**
 * The lines of display maths. They are lines of a paragraph, whose inlines find the formula; this
 * only keeps other syntax from breaking them up.
 *
 * <p>A trial ends at the latest on the next line that could start one with the same delimiter, so a
 * line is scanned again at most once for each of the two.
 */
final class MathBlock implements TrialBlock {
  /** No formula is longer. The bound keeps a stray opener from holding a stream back. */
  private static final int MAX_CHARS = 64 * 1024;

  private final String opener;
  private final String closer;

  /** With TeX on its first line it may be prose, such as "$$ is the process id". */
  private final boolean endsAtBlankLine;

  private final long openerEnd;
  private final long secondLine;
  private boolean hasTex;
  private boolean refused;

  MathBlock(Line first, String opener) {
    this.opener = opener;
    this.closer = opener.equals(MathSyntax.DOLLARS) ? opener : MathSyntax.CLOSING_BRACKET;
    this.endsAtBlankLine = !first.isBlankFrom(first.content() + opener.length());
    this.hasTex = endsAtBlankLine;
    this.openerEnd = first.offset(first.end());
    this.secondLine = openerEnd + first.chunk().lineEndingLength(first.end());
  }

  MathBlock(MathBlock other) {
    this.opener = other.opener;
    this.closer = other.closer;
    this.endsAtBlankLine = other.endsAtBlankLine;
    this.hasTex = other.hasTex;
    this.openerEnd = other.openerEnd;
    this.secondLine = other.secondLine;
  }

  /** Takes the line or refuses the block, and returns whether the line has closed it. */
  boolean takeLine(Line line, OpenBlocks blocks) {
    int end = line.findUnescaped(closer, line.content());
    boolean opensAnother =
        line.findUnescaped(opener, opener.equals(closer) && end >= 0 ? end + 2 : line.content())
            >= 0;
    hasTex |= end < 0 ? !line.isBlank() : end > line.content();
    refused =
        !blocks.allMatched()
            || (end >= 0 && !hasTex)
            || opensAnother
            || (line.isBlank() && endsAtBlankLine)
            || (line.first() == '`' && line.runLength() >= 3)
            || line.offset(line.end()) - openerEnd > MAX_CHARS;
    if (!refused) {
      Paragraphs.addLine(line, blocks);
    }
    return !refused && end >= 0;
  }

  void refuse() {
    refused = true;
  }

  @Override
  public boolean isRefused() {
    return refused;
  }

  @Override
  public long giveUp(OpenBlocks blocks) {
    blocks.tape().setEnd(blocks.leaf(), openerEnd);
    blocks.tape().trimToEnd(blocks.leaf());
    return secondLine;
  }
}
