package io.pullmark.block;

/** What a record on the {@link Tape} is. */
public enum Kind {
  /** Not on the tape: the bottom of the stack of open blocks. */
  DOCUMENT,

  // Containers, whose children are blocks.
  BLOCK_QUOTE,
  LIST,
  ITEM,

  // Leaves, whose children are segments.
  PARAGRAPH,
  /** Its number is its level. Its text still has the closing hashes. */
  ATX_HEADING,
  /** Its number is its level. */
  SETEXT_HEADING,
  THEMATIC_BREAK,
  INDENTED_CODE,
  FENCED_CODE,
  HTML_BLOCK,

  /**
   * One line of a leaf without its container prefix and line ending, or several lines that stand
   * together in the source with LFs between them. Its number is how many spaces go before it, which
   * is what remains of a tab that a container took part of.
   */
  SEGMENT;

  public boolean isContainer() {
    return compareTo(PARAGRAPH) < 0;
  }
}
