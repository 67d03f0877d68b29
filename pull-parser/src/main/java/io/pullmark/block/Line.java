package io.pullmark.block;

import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;

/**
 * A cursor on the line being scanned. It counts columns as section 2.2 says, so it can stand
 * partway through a tab. Indexes are into the text of the line's chunk.
 */
final class Line {
  /** Indentation from which a line is code, and no longer starts any other block. */
  static final int CODE_INDENT = 4;

  private static final int TAB_STOP = 4;
  private static final Chunk NO_CHUNK = new Chunk("", 0, 1);

  private Chunk chunk = NO_CHUNK;
  private String text = "";
  private int start;
  private int end;

  private int position;
  private int column;
  private boolean insideTab;

  /** The first char from the cursor on that is no space or tab. It is found once per marker. */
  private int content;

  private int contentColumn;
  private char first;

  void enter(Chunk chunk) {
    this.chunk = chunk;
    this.text = chunk.text();
  }

  void moveTo(int start, int end) {
    this.start = start;
    this.end = end;
    advanceTo(start, 0);
  }

  Chunk chunk() {
    return chunk;
  }

  String text() {
    return text;
  }

  /** Returns the index of the line ending. */
  int end() {
    return end;
  }

  /** Returns the index after the line's last char that is no space or tab. */
  int trimmedEnd() {
    return Chars.trimEnd(text, content, end);
  }

  /** Returns where a range of the line ends without its trailing spaces and tabs. */
  int trimmedEnd(int from, int to) {
    return Chars.trimEnd(text, from, to);
  }

  /** Returns the line from {@link #content} on, without trailing spaces and tabs. */
  String trimmedRest() {
    return text.substring(content, trimmedEnd());
  }

  /** Makes the line end at an index, at or after the cursor. */
  void cutAt(int index) {
    end = index;
    first = charAt(content);
  }

  /** Returns whether it was cut short of its line ending. */
  boolean isCut() {
    return end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r';
  }

  /** Moves to the first char from an index on that is no space or tab. */
  void skipTo(int index) {
    advanceTo(skipSpacesAndTabs(index), 0);
  }

  boolean isAtStart() {
    return position == start;
  }

  boolean startsWith(String prefix) {
    return text.startsWith(prefix, content) && content + prefix.length() <= end;
  }

  /** Returns the index of a string that no backslash escapes, from an index on, or -1. */
  int findUnescaped(String wanted, int from) {
    for (int at = from; at + wanted.length() <= end; at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.startsWith(wanted, at)) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the index of the cursor. */
  int position() {
    return position;
  }

  /** Returns the index of the first char from the cursor on that is no space or tab. */
  int content() {
    return content;
  }

  /** Returns the char at {@link #content}; an LF if the rest of the line is blank. */
  char first() {
    return first;
  }

  boolean isBlank() {
    return content == end;
  }

  /** Returns the columns between the cursor and {@link #content}. */
  int indent() {
    return contentColumn - column;
  }

  boolean isIndented() {
    return indent() >= CODE_INDENT;
  }

  /** Returns the char at an index; an LF from the end of the line on. */
  char charAt(int index) {
    return index < end ? text.charAt(index) : '\n';
  }

  /** Returns whether the line from {@link #content} on is a given text. */
  boolean restIs(String rest) {
    return end - content == rest.length() && text.startsWith(rest, content);
  }

  /** Returns how often {@link #first} is repeated. */
  int runLength() {
    int at = content + 1;
    while (at < end && text.charAt(at) == first) {
      at++;
    }
    return at - content;
  }

  int skipSpacesAndTabs(int from) {
    int at = from;
    while (Chars.isSpaceOrTab(charAt(at))) {
      at++;
    }
    return at;
  }

  boolean isBlankFrom(int index) {
    return skipSpacesAndTabs(index) >= end;
  }

  /** Returns the source offset of an index. */
  long offset(int index) {
    return chunk.start() + index;
  }

  long startOffset() {
    return offset(start);
  }

  long contentOffset() {
    return offset(content);
  }

  boolean isFirst() {
    return startOffset() == 0 || (chunk.start() == 0 && start == 1 && text.charAt(0) == '\uFEFF');
  }

  long number() {
    return chunk.position(startOffset()).line();
  }

  /** Moves past the indentation and a marker of the given length. */
  void skipMarker(int length) {
    advanceTo(content + length, contentColumn + length);
  }

  /** Moves past some columns of indentation, or all of it if there is less. */
  void skipIndent(int columns) {
    int target = Math.min(column + columns, contentColumn);
    while (column < target) {
      int next = text.charAt(position) == '\t' ? nextTabStop(column) : column + 1;
      insideTab = next > target;
      column = Math.min(next, target);
      if (!insideTab) {
        position++;
      }
    }
  }

  /** Adds the line from the cursor on to the last leaf, with the rest of a split tab as spaces. */
  void addVerbatimTo(Tape tape) {
    if (insideTab) {
      tape.addLine(chunk, offset(position + 1), offset(end), nextTabStop(column) - column);
    } else {
      tape.addLine(chunk, offset(position), offset(end), 0);
    }
  }

  /** Adds the line from an index on to the last leaf. */
  void addTo(Tape tape, int from) {
    tape.addLine(chunk, offset(from), offset(end), 0);
  }

  /** Copies the line from an index on, for the rules that work on arrays. */
  char[] copyTo(LeafText scratch, int from) {
    scratch.clear();
    scratch.append(chunk, from, end);
    return scratch.chars();
  }

  private void advanceTo(int index, int indexColumn) {
    position = index;
    column = indexColumn;
    insideTab = false;
    int at = index;
    int atColumn = indexColumn;
    char c = charAt(at);
    while (Chars.isSpaceOrTab(c)) {
      atColumn = c == '\t' ? nextTabStop(atColumn) : atColumn + 1;
      c = charAt(++at);
    }
    content = at;
    contentColumn = atColumn;
    first = c;
  }

  private static int nextTabStop(int column) {
    return column + TAB_STOP - column % TAB_STOP;
  }
}
