package io.pullmark.live;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Bookmark;
import io.pullmark.block.Definitions;
import io.pullmark.block.Kind;
import io.pullmark.block.Tape;
import io.pullmark.engine.Ending;
import io.pullmark.source.LineBuffer;
import io.pullmark.source.Settings;

/**
 * The blocks of a live document that aren't finished, from a bookmark on, scanned as if the source
 * ended here.
 *
 * @param lastLeaf the record of the last leaf, or of the last row of a table
 * @param growing whether more text can join that leaf
 * @param edge the offset at which the source stops, or -1 if some of it is held back
 * @param outdatesBookmark whether the events before the bookmark would now come out differently
 */
record Preview(
    Tape tape,
    Definitions definitions,
    int lastLeaf,
    boolean growing,
    long edge,
    boolean outdatesBookmark) {
  static Preview scan(Settings settings, BlockScanner main, LineBuffer buffer, Bookmark from) {
    String pending = buffer.pendingText();
    boolean inFencedCode = main.openLeaf() == Kind.FENCED_CODE;
    String visible = PartialLine.visiblePart(pending, inFencedCode, settings);
    Definitions definitions = new Definitions();
    BlockScanner scanner = main.fork(definitions, from);
    scanner.scanAvailable();
    Kind open = scanner.guessEnd(visible.isEmpty() ? null : buffer.asPendingChunk(visible));

    Tape tape = scanner.tape();
    boolean outdated = from.restoreAncestors(tape);
    int lastLeaf = tape.size() - 1;
    while (lastLeaf > 0 && tape.kind(lastLeaf) == Kind.SEGMENT) {
      lastLeaf--;
    }
    boolean onPendingLine = lastLeaf >= 0 && tape.end(lastLeaf) > main.offset();
    boolean growing = onPendingLine || open == Kind.PARAGRAPH || open == Kind.HTML_BLOCK;
    return new Preview(
        tape, definitions, lastLeaf, growing, onPendingLine ? scanner.offset() : -1, outdated);
  }

  /** Returns what may still happen to the text of a record. */
  Ending ending(int record) {
    // A table's own record stands for its header row.
    int leaf = tape.kind(record) == Kind.TABLE ? record + 1 : record;
    if (leaf != lastLeaf || !growing) {
      return Ending.FINAL;
    }
    return tape.end(leaf) == edge ? Ending.AT_EDGE : Ending.OPEN;
  }
}
