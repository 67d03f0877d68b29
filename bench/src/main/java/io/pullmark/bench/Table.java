package io.pullmark.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A Markdown table whose columns line up: names on the left, figures on the right. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  Table(List<String> header) {
    rows.add(header);
  }

  void add(List<String> row) {
    rows.add(row);
  }

  static String figure(double value, String unit) {
    return String.format(Locale.ROOT, value < 100 ? "%.1f%s" : "%,.0f%s", value, unit);
  }

  @Override
  public String toString() {
    int[] widths = IntStream.range(0, rows.get(0).size()).map(this::width).toArray();
    StringBuilder table = new StringBuilder();
    appendRow(table, rows.get(0), widths);
    for (int column = 0; column < widths.length; column++) {
      table.append('|').append("-".repeat(widths[column] + 1)).append(column == 0 ? '-' : ':');
    }
    table.append("|\n");
    rows.stream().skip(1).forEach(row -> appendRow(table, row, widths));
    return table.toString();
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> cell(row, column).length()).max().orElse(0);
  }

  private static void appendRow(StringBuilder table, List<String> row, int[] widths) {
    for (int column = 0; column < widths.length; column++) {
      String cell = cell(row, column);
      String padding = " ".repeat(widths[column] - cell.length());
      table.append("| ").append(column == 0 ? cell + padding : padding + cell).append(' ');
    }
    table.append("|\n");
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
