package io.pullmark.block;

/** An open container block. One object serves all the containers that ever open at its depth. */
final class Container {
  static final int NO_RECORD = -1;

  Kind kind = Kind.DOCUMENT;
  int record = NO_RECORD;

  /** The columns by which its later lines must be indented. */
  int indent;

  /** How many levels count against the nesting limit, this one included. */
  int nesting;

  /** Whether a child was opened in it, be it only a link reference definition. */
  boolean hasContent;

  void reset(Kind kind, int record, int nesting) {
    this.kind = kind;
    this.record = record;
    this.nesting = nesting;
    indent = 0;
    hasContent = false;
  }
}
