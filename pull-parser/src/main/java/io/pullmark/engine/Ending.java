package io.pullmark.engine;

import io.pullmark.inline.InlineParser;

/** What may still happen at the end of a leaf's text. */
public enum Ending {
  /** Nothing: the leaf is complete. */
  FINAL,
  /** More may follow, after the space or line ending that has arrived. */
  OPEN,
  /** The text stops where the source does, perhaps in the middle of a word or a marker. */
  AT_EDGE;

  /** Adds the events of a text that ends in this way. */
  void parse(InlineParser inlines, int from) {
    if (this == FINAL) {
      inlines.parse(from);
    } else {
      inlines.parseUnfinished(from, this == AT_EDGE);
    }
  }
}
