package io.pullmark.convert.blocks;

import io.pullmark.convert.inlines.InlineWriter;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tables (GFM section 4.10). Columns aren't padded, so an edit to a cell changes one line. */
final class TableWriter {
  private static final Pattern DELIMITER = Pattern.compile(":?-+:?");

  private TableWriter() {}

  static String markdown(Tag.Table table, Subtree node, InlineWriter inlines) {
    List<List<String>> rows = rows(node, inlines);
    // A reader drops the cells beyond the header's, so the header is as wide as any row.
    int columns = Math.max(1, table.alignments().size());
    for (List<String> row : rows) {
      columns = Math.max(columns, row.size());
    }
    List<String> header = rows.get(0);
    List<String> delimiters = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      boolean declared = column < table.alignments().size();
      delimiters.add(delimiter(declared ? table.alignments().get(column) : Tag.Alignment.NONE));
      if (column == header.size()) {
        header.add("");
      }
    }
    // After a line of text, such a header would be taken for the delimiter row.
    if (header.stream().allMatch(cell -> DELIMITER.matcher(cell).matches())) {
      header.set(0, "\\" + header.get(0));
    }
    rows.add(1, delimiters);
    StringBuilder markdown = new StringBuilder();
    rows.forEach(row -> markdown.append("| ").append(String.join(" | ", row)).append(" |\n"));
    return markdown.toString();
  }

  /** Returns the cells of each row. The first row is the header, and empty if there is none. */
  private static List<List<String>> rows(Subtree table, InlineWriter inlines) {
    List<List<String>> rows = new ArrayList<>();
    for (Subtree section : table.children()) {
      Tag tag = section.tag();
      if (rows.isEmpty() && tag instanceof Tag.TableBody) {
        rows.add(new ArrayList<>());
      }
      boolean holdsRows = tag instanceof Tag.TableHead || tag instanceof Tag.TableBody;
      for (Subtree row : holdsRows ? section.children() : List.of(section)) {
        rows.add(cells(row, inlines));
      }
    }
    if (rows.isEmpty()) {
      rows.add(new ArrayList<>());
    }
    return rows;
  }

  private static List<String> cells(Subtree row, InlineWriter inlines) {
    List<String> cells = new ArrayList<>();
    boolean isRow = row.tag() instanceof Tag.TableRow;
    for (Subtree cell : isRow ? row.children() : List.of(row)) {
      // Cells are found before inline markup is, so even a pipe in a code span needs its backslash.
      cells.add(inlines.write(cell.asInlines(), InlineContext.LINE).replace("|", "\\|"));
    }
    return cells;
  }

  private static String delimiter(Tag.Alignment alignment) {
    return switch (alignment) {
      case NONE -> "---";
      case LEFT -> ":--";
      case CENTER -> ":-:";
      case RIGHT -> "--:";
    };
  }
}
