package io.pullmark.highlight;

/** Finds the styles of one language. Threads can share it. */
interface Painter {
  /** Paints a block, whose {@linkplain LongLines long lines} have been blanked out. */
  void paint(String code, Canvas canvas);
}
