package io.pullmark.block;

import io.pullmark.event.Tag;

/** Block quotes (section 5.1). */
final class BlockQuotes {
  private static final Tag PLAIN = new Tag.BlockQuote();

  private BlockQuotes() {}

  static void start(Line line, OpenBlocks blocks) {
    long marker = line.contentOffset();
    Container quote = blocks.openContainer(Kind.BLOCK_QUOTE, marker, marker + 1);
    blocks.tape().setTag(quote.record, PLAIN);
    skipMarker(line);
  }

  static boolean tryContinue(Line line, Container quote, Tape tape) {
    if (line.first() != '>' || line.isIndented()) {
      return false;
    }
    tape.setEnd(quote.record, line.contentOffset() + 1);
    skipMarker(line);
    return true;
  }

  private static void skipMarker(Line line) {
    line.skipMarker(1);
    line.skipIndent(1);
  }
}
