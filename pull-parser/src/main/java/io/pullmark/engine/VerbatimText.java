package io.pullmark.engine;

import io.pullmark.block.Tape;
import io.pullmark.event.Span;
import io.pullmark.source.Chunk;
import io.pullmark.text.Slice;

/** The content of a leaf that has no inline markup: its lines, each ended by an LF. */
final class VerbatimText {
  private VerbatimText() {}

  /** Returns the content of a leaf that has segments; a view if the source has it as it is. */
  static Slice of(Tape tape, int leaf) {
    int first = leaf + 1;
    if (tape.after(leaf) == first + 1 && tape.number(first) == 0) {
      Chunk chunk = tape.chunk(first);
      int end = chunk.index(tape.end(first));
      if (end < chunk.text().length() && chunk.text().charAt(end) == '\n') {
        return new Slice(chunk.text(), chunk.index(tape.start(first)), end + 1, false);
      }
    }
    return Slice.of(join(tape, first, tape.after(leaf)));
  }

  /** Returns where the content stands, with its last line ending if that is inside the leaf. */
  static Span span(Tape tape, int leaf) {
    int first = leaf + 1;
    int last = tape.after(leaf) - 1;
    Chunk chunk = tape.chunk(last);
    long end = tape.end(last) + chunk.lineEndingLength(chunk.index(tape.end(last)));
    int splitTab = tape.number(first) > 0 ? 1 : 0;
    return new Span(tape.start(first) - splitTab, Math.min(end, tape.end(leaf)));
  }

  private static String join(Tape tape, int first, int after) {
    int length = 0;
    for (int segment = first; segment < after; segment++) {
      length += tape.number(segment) + (int) (tape.end(segment) - tape.start(segment)) + 1;
    }
    char[] joined = new char[length];
    int at = 0;
    for (int segment = first; segment < after; segment++) {
      for (int padding = tape.number(segment); padding > 0; padding--) {
        joined[at++] = ' ';
      }
      Chunk chunk = tape.chunk(segment);
      int start = chunk.index(tape.start(segment));
      int end = chunk.index(tape.end(segment));
      chunk.text().getChars(start, end, joined, at);
      at += end - start;
      joined[at++] = '\n';
    }
    return new String(joined);
  }
}
