package io.pullmark.block;

import io.pullmark.options.BlockStart;
import org.jspecify.annotations.Nullable;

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

  /** The number of colons that opened it. */
  int fenceLength;

  /** What a block syntax said of it, if one opened it. */
  @Nullable BlockStart start;

  /** The records of its last two children; negative if there are none, or they are off the tape. */
  int lastChild = NO_RECORD;

  int previousChild = NO_RECORD;

  void addChild(int record) {
    hasContent = true;
    previousChild = lastChild;
    lastChild = record;
  }

  void forgetChildren() {
    lastChild = NO_RECORD;
    previousChild = NO_RECORD;
  }

  boolean lastChildIs(Kind kind, Tape tape) {
    return lastChild >= 0 && tape.kind(lastChild) == kind;
  }

  /** Follows the tape when records are taken off its start. */
  void shift(int records) {
    record = Math.max(NO_RECORD, record - records);
    lastChild = Math.max(NO_RECORD, lastChild - records);
    previousChild = Math.max(NO_RECORD, previousChild - records);
  }

  /** Returns a copy for a tape that has only what comes after a bookmark. */
  Container copyAfter(Bookmark bookmark) {
    Container copy = new Container();
    copy.reset(kind, bookmark.indexInCopy(record), nesting);
    copy.indent = indent;
    copy.hasContent = hasContent;
    copy.fenceLength = fenceLength;
    copy.start = start;
    copy.lastChild = bookmark.indexInCopy(lastChild);
    copy.previousChild = bookmark.indexInCopy(previousChild);
    return copy;
  }

  void reset(Kind kind, int record, int nesting) {
    this.kind = kind;
    this.record = record;
    this.nesting = nesting;
    indent = 0;
    start = null;
    hasContent = false;
    forgetChildren();
  }
}
