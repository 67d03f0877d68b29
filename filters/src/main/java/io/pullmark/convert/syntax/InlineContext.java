package io.pullmark.convert.syntax;

/** Where inline content stands, which decides what else its start and end could be read as. */
public enum InlineContext {
  PARAGRAPH,
  /** The first paragraph of an item, which may open with a task list marker. */
  ITEM_START,
  /** The first paragraph of a quote, which may open with the marker of a kind. */
  QUOTE_START,
  /** A paragraph after something that a line with a colon would define. */
  AFTER_TERM,
  SETEXT_HEADING,
  ATX_HEADING,
  /** A table cell or a quote's title. */
  LINE;

  /** Returns whether it is within one line, where no block can start. */
  public boolean isOneLine() {
    return this == ATX_HEADING || this == LINE;
  }
}
