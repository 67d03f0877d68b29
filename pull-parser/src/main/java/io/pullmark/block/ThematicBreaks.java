package io.pullmark.block;

import io.pullmark.text.Chars;

/** Thematic breaks (section 4.1). */
final class ThematicBreaks {
  private static final int MIN_MARKERS = 3;

  /** Where the last attempt failed. Without it, {@code - - - - a} would be read once per bullet. */
  private long failedAt = -1;

  private long failedFrom;

  void reset() {
    failedAt = -1;
  }

  Started tryStart(Line line, OpenBlocks blocks) {
    long start = line.contentOffset();
    if (start > failedFrom && start < failedAt) {
      return Started.NOTHING;
    }
    int markers = 0;
    int at = line.content();
    for (char c = line.first(); c == line.first() || Chars.isSpaceOrTab(c); c = line.charAt(++at)) {
      markers += c == line.first() ? 1 : 0;
    }
    if (at < line.end() || markers < MIN_MARKERS) {
      failedFrom = start;
      failedAt = line.offset(at);
      return Started.NOTHING;
    }
    blocks.openLeaf(Kind.THEMATIC_BREAK, line.content());
    blocks.closeLeafHere(Kind.THEMATIC_BREAK);
    return Started.LEAF;
  }
}
