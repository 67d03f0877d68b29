package io.pullmark.block;

/** What an attempt to start a block at the cursor came to. */
enum Started {
  /** The line doesn't start such a block, and nothing has changed. */
  NOTHING,
  /** A container was opened. The cursor is after its marker, where another block may start. */
  CONTAINER,
  /** A leaf took the rest of the line. */
  LEAF
}
