package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.event.Tag.Alignment;
import io.pullmark.source.Chunk;
import io.pullmark.text.Chars;
import io.pullmark.text.MathSyntax;
import io.pullmark.text.TableRow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tables (GFM section 4.10). The header is scanned as the last line of a paragraph, and taken from
 * it when the delimiter row comes, so there is no looking ahead.
 */
final class Tables {
  private Tables() {}

  /** Starts a table if this line is the delimiter row for the line before it. */
  static Started tryStart(Line line, OpenBlocks blocks, @Nullable MathSyntax maths) {
    if (!blocks.inParagraph() || !looksLikeDelimiterRow(line)) {
      return Started.NOTHING;
    }
    Header header = Header.lastLineOf(blocks.tape());
    List<Alignment> alignments = alignments(line);
    boolean likeItem = line.first() == '-' && Chars.isSpaceOrTab(line.charAt(line.content() + 1));
    if (alignments.size() < (likeItem ? 2 : 1)
        || header.endsInHardBreak()
        || header.countCells(alignments.size(), maths) != alignments.size()) {
      return Started.NOTHING;
    }
    open(blocks, header, alignments, line.offset(line.trimmedEnd()));
    return Started.LEAF;
  }

  /**
   * In a preview, holds back a last line that looks like a header, until the next line shows
   * whether it is one. A line under another of its kind is no header: that one would have been.
   */
  static boolean holdHeader(OpenBlocks blocks) {
    if (!blocks.inParagraph()) {
      return false;
    }
    Tape tape = blocks.tape();
    Header header = Header.lastLineOf(tape);
    if (!header.startsWith("|") || header.startsWith("||")) {
      return false;
    } else if (header.offset() == tape.start(blocks.leaf())) {
      blocks.dropLeaf();
      return true;
    }
    int last = tape.size() - 1;
    boolean sameSegment = tape.start(last) < header.offset();
    Header above =
        sameSegment
            ? Header.lastLineOf(tape, last, header.offset() - 1)
            : Header.lastLineOf(tape, last - 1, tape.end(last - 1));
    if (!above.startsWith("|")) {
      tape.dropLastLine(blocks.leaf(), header.offset());
    }
    return !above.startsWith("|");
  }

  private static void open(OpenBlocks blocks, Header header, List<Alignment> alignments, long end) {
    Tape tape = blocks.tape();
    int table = blocks.takeLastLineFor(Kind.TABLE, header.offset());
    tape.setTag(table, new Tag.Table(alignments));
    tape.setEnd(table, end);
    addRow(tape, header.chunk(), header.start(), header.end());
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

  /** A quick test that nearly every list item fails. Hyphens alone are an underline. */
  private static boolean looksLikeDelimiterRow(Line line) {
    boolean pipeOrColon = false;
    for (int at = line.content(); at < line.end(); at++) {
      char c = line.charAt(at);
      if (c != '|' && c != '-' && c != ':' && !Chars.isSpaceOrTab(c)) {
        return false;
      }
      pipeOrColon |= c == '|' || c == ':';
    }
    return pipeOrColon;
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

  /** The line that would be the header, as a range of its chunk. */
  private record Header(Chunk chunk, int start, int end) {
    static Header lastLineOf(Tape tape) {
      return lastLineOf(tape, tape.size() - 1, tape.end(tape.size() - 1));
    }

    /** Returns the line of a segment that ends at an offset. */
    static Header lastLineOf(Tape tape, int segment, long lineEnd) {
      Chunk chunk = tape.chunk(segment);
      int end = chunk.index(lineEnd);
      int start = end;
      while (start > chunk.index(tape.start(segment)) && chunk.text().charAt(start - 1) != '\n') {
        start--;
      }
      return new Header(chunk, start, end);
    }

    long offset() {
      return chunk.start() + start;
    }

    boolean startsWith(String prefix) {
      return chunk.text().startsWith(prefix, start);
    }

    int countCells(int columns, @Nullable MathSyntax maths) {
      return TableRow.of(chunk.text(), start, end, columns, maths).countCells();
    }

    boolean endsInHardBreak() {
      int at = end;
      while (at > start && chunk.text().charAt(at - 1) == '\\') {
        at--;
      }
      return (end - at) % 2 == 1;
    }
  }
}
