package io.pullmark.engine;

import io.pullmark.block.Tape;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.inline.Element;
import io.pullmark.inline.EventQueue;
import io.pullmark.inline.InlineParser;
import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import io.pullmark.text.TableRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the events of a table, one cell at a time, since the queue can hold only one text. */
final class TableEmitter {
  /** What a padded cell counts for against the expansion limit: about the size of its events. */
  private static final int PADDED_CELL_CHARS = 100;

  private static final Element HEAD = Element.of(new Tag.TableHead());
  private static final Element ROW = Element.of(new Tag.TableRow());

  private final Settings settings;
  private final EventQueue out;
  private final LeafText text;
  private final InlineParser inlines;
  private final Expansion expansion;
  private List<Element> headCells = List.of();
  private List<Element> bodyCells = List.of();

  /** The row that has started and not ended, and the next of its columns. */
  private @Nullable TableRow row;

  private int column;

  TableEmitter(
      Settings settings, EventQueue out, LeafText text, InlineParser inlines, Expansion expansion) {
    this.settings = settings;
    this.out = out;
    this.text = text;
    this.inlines = inlines;
    this.expansion = expansion;
  }

  boolean isInRow() {
    return row != null;
  }

  /** Adds the next cell of a table's head, and returns whether it was the last. */
  boolean emitHeadCell(Tape tape, int table, Ending ending) {
    Element head = HEAD.at(settings.span(tape.start(table + 1), tape.end(table + 1)));
    if (row == null) {
      List<Tag.Alignment> alignments = ((Tag.Table) tape.tag(table)).alignments();
      headCells = cells(alignments, true);
      bodyCells = cells(alignments, false);
      out.add(head.start());
    }
    boolean last = emitNextCell(tape, table + 1, headCells, ending);
    if (last) {
      out.add(head.end());
    }
    return last;
  }

  /** Adds the next cell of a row, and returns whether it was the last. */
  boolean emitBodyCell(Tape tape, int record, Ending ending) {
    return emitNextCell(tape, record, bodyCells, ending);
  }

  /** Missing cells are added empty, and extra ones are left out (GFM section 4.10). */
  private boolean emitNextCell(Tape tape, int record, List<Element> columns, Ending ending) {
    Chunk chunk = tape.chunk(record);
    int end = chunk.index(tape.end(record));
    if (row == null) {
      int start = chunk.index(tape.start(record));
      row = TableRow.of(chunk.text(), start, end, columns.size(), settings.mathSyntax());
      column = 0;
      out.add(rowElement(tape, record).start());
    }
    Element cell = columns.get(column++);
    if (row.hasNextCell()) {
      row.nextCell();
      int cellEnd = row.cellEnd();
      emitCell(cell, chunk, row.cellStart(), cellEnd, cellEnd == end ? ending : Ending.FINAL);
    } else {
      emitCell(cell, chunk, end, end, Ending.FINAL);
      expansion.add(PADDED_CELL_CHARS, tape.end(record), text);
    }
    if (column < columns.size()) {
      return false;
    }
    out.add(rowElement(tape, record).end());
    row = null;
    return true;
  }

  private Element rowElement(Tape tape, int record) {
    return ROW.at(settings.span(tape.start(record), tape.end(record)));
  }

  private void emitCell(Element unplaced, Chunk chunk, int start, int end, Ending ending) {
    Span span = settings.span(chunk.start() + start, chunk.start() + end);
    Element cell = unplaced.at(span);
    load(chunk, start, end);
    out.add(cell.start());
    ending.parse(inlines, 0);
    out.add(cell.end());
  }

  /** Loads a cell without the backslash before each pipe, which holds even in a code span. */
  private void load(Chunk chunk, int start, int end) {
    text.clear();
    int from = start;
    for (int at = start + 1; at < end; at++) {
      if (chunk.text().charAt(at) == '|' && chunk.text().charAt(at - 1) == '\\') {
        text.append(chunk, from, at - 1);
        from = at;
      }
    }
    text.append(chunk, from, end);
  }

  private static List<Element> cells(List<Tag.Alignment> alignments, boolean header) {
    Element[] cells = new Element[alignments.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Element.of(new Tag.TableCell(header, alignments.get(i)));
    }
    return List.of(cells);
  }
}
