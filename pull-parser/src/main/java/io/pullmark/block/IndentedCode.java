package io.pullmark.block;

/** Indented code blocks (section 4.4). */
final class IndentedCode {
  private IndentedCode() {}

  static Started tryStart(Line line, OpenBlocks blocks) {
    if (blocks.takesLazyText()) {
      return Started.NOTHING;
    }
    line.skipIndent(Line.CODE_INDENT);
    blocks.openLeaf(Kind.INDENTED_CODE, line.position());
    line.addVerbatimTo(blocks.tape());
    return Started.LEAF;
  }

  static boolean tryContinue(Line line, OpenBlocks blocks) {
    if (!line.isBlank() && !line.isIndented()) {
      return false;
    }
    line.skipIndent(Line.CODE_INDENT);
    line.addVerbatimTo(blocks.tape());
    // A blank line stays only if code follows it: closing drops what is past the block's end.
    if (!line.isBlank()) {
      blocks.extendLeaf();
    }
    return true;
  }
}
