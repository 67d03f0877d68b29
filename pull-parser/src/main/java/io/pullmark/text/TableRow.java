package io.pullmark.text;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the cells of one line of a table. Cells are found before any inline markup is: each
 * pipe parts two, unless a backslash stands before it.
 */
public final class TableRow {
  private final String text;
  private final int end;

  /** The pipes within formulas, which part nothing, by their distance from the end. */
  private @Nullable BitSet formulaPipes;

  private int next;
  private int cellStart;
  private int cellEnd;

  /** Takes a line that has no leading spaces. */
  public TableRow(String text, int start, int end) {
    this.text = text;
    this.end = Chars.trimEnd(text, start, end);
    this.next = start < end && text.charAt(start) == '|' ? start + 1 : start;
  }

  /**
   * Returns a row of a table with some columns. If it has too many cells, and so would lose text,
   * the pipes within its formulas part none.
   */
  public static TableRow of(
      String text, int start, int end, int columns, @Nullable MathSyntax maths) {
    TableRow row = new TableRow(text, start, end);
    if (maths != null && new TableRow(text, start, end).countCells() > columns) {
      row.formulaPipes = findFormulaPipes(text.substring(start, row.end), maths);
    }
    return row;
  }

  private static BitSet findFormulaPipes(String line, MathSyntax maths) {
    char[] chars = (line + Chars.END).toCharArray();
    BitSet pipes = new BitSet();
    for (int at = 0; at < line.length(); ) {
      int end = maths.scan(chars, at);
      if (end == Chars.NO_MATCH) {
        at += Escapes.isEscape(chars, at) ? 2 : 1;
      }
      for (; at < end; at++) {
        pipes.set(line.length() - at, chars[at] == '|');
      }
    }
    return pipes;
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
    while (pipe < end && (text.charAt(pipe) != '|' || isContent(pipe, start))) {
      pipe++;
    }
    cellStart = start;
    cellEnd = Chars.trimEnd(text, start, pipe);
    next = pipe + 1;
  }

  private boolean isContent(int pipe, int cell) {
    return (pipe > cell && text.charAt(pipe - 1) == '\\')
        || (formulaPipes != null && formulaPipes.get(end - pipe));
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
