package io.pullmark.engine;

import io.pullmark.block.Tape;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.inline.Element;
import io.pullmark.inline.InlineParser;
import io.pullmark.inline.Outlet;
import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import io.pullmark.text.TableRow;
import java.util.List;

/** Makes the events of a table, one row at a time. */
final class TableEmitter {
  /** What a padded cell counts for against the expansion limit: about the size of its events. */
  private static final int PADDED_CELL_CHARS = 100;

  private static final Element HEAD = Element.of(new Tag.TableHead());
  private static final Element ROW = Element.of(new Tag.TableRow());

  private final Settings settings;
  private final Outlet out;
  private final LeafText text;
  private final InlineParser inlines;
  private final Expansion expansion;
  private List<Element> bodyCells = List.of();

  TableEmitter(
      Settings settings, Outlet out, LeafText text, InlineParser inlines, Expansion expansion) {
    this.settings = settings;
    this.out = out;
    this.text = text;
    this.inlines = inlines;
    this.expansion = expansion;
  }

  void emitHead(Tape tape, int table, Ending ending) {
    List<Tag.Alignment> alignments = ((Tag.Table) tape.tag(table)).alignments();
    bodyCells = cells(alignments, false);
    Element head = HEAD.at(settings.span(tape.start(table + 1), tape.end(table + 1)));
    out.add(head.start());
    emitRow(tape, table + 1, cells(alignments, true), ending);
    out.add(head.end());
  }

  void emitBodyRow(Tape tape, int row, Ending ending) {
    emitRow(tape, row, bodyCells, ending);
  }

  /** Missing cells are added empty, and extra ones are left out (GFM section 4.10). */
  private void emitRow(Tape tape, int record, List<Element> columns, Ending ending) {
    Chunk chunk = tape.chunk(record);
    int end = chunk.index(tape.end(record));
    TableRow row =
        TableRow.of(
            chunk.text(),
            chunk.index(tape.start(record)),
            end,
            columns.size(),
            settings.mathSyntax());
    Element element = ROW.at(settings.span(tape.start(record), tape.end(record)));
    out.add(element.start());
    for (Element column : columns) {
      if (row.hasNextCell()) {
        row.nextCell();
        emitCell(
            column,
            chunk,
            row.cellStart(),
            row.cellEnd(),
            row.cellEnd() == end ? ending : Ending.FINAL);
      } else {
        emitCell(column, chunk, end, end, Ending.FINAL);
        expansion.add(PADDED_CELL_CHARS, tape.end(record), text);
      }
    }
    out.add(element.end());
  }

  private void emitCell(Element column, Chunk chunk, int start, int end, Ending ending) {
    Span span = settings.span(chunk.start() + start, chunk.start() + end);
    Element cell = column.at(span);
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
    for (int column = 0; column < cells.length; column++) {
      cells[column] = Element.of(new Tag.TableCell(header, alignments.get(column)));
    }
    return List.of(cells);
  }
}
