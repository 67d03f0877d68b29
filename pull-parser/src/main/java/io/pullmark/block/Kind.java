package io.pullmark.block;

/** What a record on the {@link Tape} is. */
public enum Kind {
  /** Not on the tape: the bottom of the stack of open blocks. */
  DOCUMENT,

  // Containers, whose children are blocks.
  BLOCK_QUOTE,
  LIST,
  ITEM,
  FOOTNOTE,
  DEFINITION_LIST,
  DETAILS,
  COLON_FENCE,
  CUSTOM_FENCE,
  CUSTOM_INDENTED,
  THINKING,

  // Leaves, whose children are segments.
  /** Its number is 1 in a copy that leaves out what stands before it in its item. */
  PARAGRAPH,
  /** Its number is its level. Its text still has the closing hashes. */
  ATX_HEADING,
  /** Its number is its level. */
  SETEXT_HEADING,
  THEMATIC_BREAK,
  INDENTED_CODE,
  FENCED_CODE,
  HTML_BLOCK,
  METADATA,
  TERM,
  /** A custom block of one line, or the title of another. It has one segment, or none. */
  CUSTOM_LINE,
  CUSTOM_RAW,
  /** The rest of the line of a quote's marker, which may be empty. */
  QUOTE_TITLE,
  /** Its children are {@link #TABLE_ROW}s, the header first. */
  TABLE,

  /** A segment that is always one line. */
  TABLE_ROW,

  /**
   * One line of a leaf without its container prefix and line ending, or several lines that stand
   * together in the source with LFs between them. Its number is how many spaces go before it, which
   * is what remains of a tab that a container took part of.
   */
  SEGMENT;

  public boolean isContainer() {
    return compareTo(PARAGRAPH) < 0;
  }

  boolean endsAtClosingLine() {
    return this == COLON_FENCE || this == CUSTOM_FENCE;
  }

  /** Returns whether this is a list, which holds its items and nothing else. */
  boolean isList() {
    return this == LIST || this == DEFINITION_LIST;
  }
}
