package io.pullmark.text;

/**
 * Steps through the cells of one line of a table. Cells are found before any inline markup is: each
 * pipe parts two, unless a backslash stands before it.
 */
public final class TableRow {
  private final String text;
  private final int end;
  private int next;
  private int cellStart;
  private int cellEnd;

  /** Takes a line that has no leading spaces. */
  public TableRow(String text, int start, int end) {
    this.text = text;
    this.end = Chars.trimEnd(text, start, end);
    this.next = start < end && text.charAt(start) == '|' ? start + 1 : start;
  }

  public boolean hasNextCell() {
    return next < end;
  }

  public void nextCell() {
    int start = next;
    while (start < end && Chars.isSpaceOrTab(text.charAt(start))) {
      start++;
    }
    int pipe = start;
    while (pipe < end
        && (text.charAt(pipe) != '|' || (pipe > start && text.charAt(pipe - 1) == '\\'))) {
      pipe++;
    }
    cellStart = start;
    cellEnd = Chars.trimEnd(text, start, pipe);
    next = pipe + 1;
  }

  /** Returns where the current cell starts, without the spaces around it. */
  public int cellStart() {
    return cellStart;
  }

  public int cellEnd() {
    return cellEnd;
  }

  /** Steps through the remaining cells, and returns how many they were. */
  public int countCells() {
    int cells = 0;
    for (; hasNextCell(); nextCell()) {
      cells++;
    }
    return cells;
  }
}
