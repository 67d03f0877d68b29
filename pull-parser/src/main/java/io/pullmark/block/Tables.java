package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.event.Tag.Alignment;
import io.pullmark.source.Chunk;
import io.pullmark.text.Chars;
import io.pullmark.text.TableRow;
import java.util.ArrayList;
import java.util.List;

/**
 * Tables (GFM section 4.10). The header is scanned as the last line of a paragraph, and taken from
 * it when the delimiter row comes, so there is no looking ahead.
 */
final class Tables {
  private Tables() {}

  /** Starts a table if this line is the delimiter row for the line before it. */
  static Started tryStart(Line line, OpenBlocks blocks) {
    if (!blocks.inParagraph() || !looksLikeDelimiterRow(line)) {
      return Started.NOTHING;
    }
    Tape tape = blocks.tape();
    int segment = tape.size() - 1;
    Chunk chunk = tape.chunk(segment);
    int end = chunk.index(tape.end(segment));
    int start = lastLineStart(chunk.text(), chunk.index(tape.start(segment)), end);
    boolean afterText = chunk.start() + start > tape.start(blocks.leaf());
    List<Alignment> alignments = alignments(line);
    if (alignments.isEmpty()
        || (afterText && chunk.text().charAt(start) != '|')
        || endsInHardBreak(chunk.text(), start, end)
        || new TableRow(chunk.text(), start, end).countCells() != alignments.size()) {
      return Started.NOTHING;
    }
    int table = blocks.takeLastLineFor(Kind.TABLE, chunk.start() + start);
    tape.setTag(table, new Tag.Table(alignments));
    addRow(tape, chunk, start, end);
    tape.setEnd(table, line.offset(line.trimmedEnd()));
    return Started.LEAF;
  }

  /** Adds a line that starts no other block to the open table, unless it is a lone pipe. */
  static boolean tryContinue(Line line, OpenBlocks blocks) {
    if (!blocks.allMatched()
        || !new TableRow(line.text(), line.content(), line.end()).hasNextCell()) {
      return false;
    }
    addRow(blocks.tape(), line.chunk(), line.content(), line.end());
    blocks.tape().setEnd(blocks.leaf(), line.offset(line.trimmedEnd()));
    return true;
  }

  private static void addRow(Tape tape, Chunk chunk, int start, int end) {
    int trimmed = Chars.trimEnd(chunk.text(), start, end);
    tape.addSegment(Kind.TABLE_ROW, chunk, chunk.start() + start, chunk.start() + trimmed);
  }

  /** A quick test that nearly every list item fails. Without a pipe, a line is an underline. */
  private static boolean looksLikeDelimiterRow(Line line) {
    boolean pipe = false;
    for (int at = line.content(); at < line.end(); at++) {
      char c = line.charAt(at);
      if (c != '|' && c != '-' && c != ':' && !Chars.isSpaceOrTab(c)) {
        return false;
      }
      pipe |= c == '|';
    }
    return pipe;
  }

  /** Returns the alignment of each column, or none if a cell is not of the form {@code :--:}. */
  private static List<Alignment> alignments(Line line) {
    List<Alignment> alignments = new ArrayList<>();
    TableRow row = new TableRow(line.text(), line.content(), line.end());
    while (row.hasNextCell()) {
      row.nextCell();
      boolean left = line.charAt(row.cellStart()) == ':';
      int hyphens = row.cellStart() + (left ? 1 : 0);
      int at = hyphens;
      while (line.charAt(at) == '-') {
        at++;
      }
      boolean right = line.charAt(at) == ':';
      if (at == hyphens || at + (right ? 1 : 0) != row.cellEnd()) {
        return List.of();
      }
      alignments.add(alignment(left, right));
    }
    return alignments;
  }

  private static Alignment alignment(boolean leftColon, boolean rightColon) {
    if (leftColon) {
      return rightColon ? Alignment.CENTER : Alignment.LEFT;
    }
    return rightColon ? Alignment.RIGHT : Alignment.NONE;
  }

  private static int lastLineStart(String text, int start, int end) {
    int at = end;
    while (at > start && text.charAt(at - 1) != '\n') {
      at--;
    }
    return at;
  }

  private static boolean endsInHardBreak(String text, int start, int end) {
    int at = end;
    while (at > start && text.charAt(at - 1) == '\\') {
      at--;
    }
    return (end - at) % 2 == 1;
  }
}
