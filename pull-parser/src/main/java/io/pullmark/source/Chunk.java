package io.pullmark.source;

import io.pullmark.event.LineIndex;
import org.jspecify.annotations.Nullable;

/** Some whole lines of the source. Only the last chunk of a document may lack its line ending. */
public final class Chunk {
  private final String text;
  private final long start;
  private final long firstLine;
  private final boolean hasCarriageReturn;

  /** Made when first needed, which for most documents is never. */
  private @Nullable LineIndex lines;

  /** Makes a chunk that starts at a source offset and a line, with NUL replaced (section 2.3). */
  public Chunk(String text, long start, long firstLine) {
    this.text = text.indexOf('\0') < 0 ? text : text.replace('\0', '\uFFFD');
    this.start = start;
    this.firstLine = firstLine;
    this.hasCarriageReturn = text.indexOf('\r') >= 0;
  }

  public String text() {
    return text;
  }

  /** Returns the source offset of the first char. */
  public long start() {
    return start;
  }

  public long end() {
    return start + text.length();
  }

  long firstLine() {
    return firstLine;
  }

  /** Returns false if every line ends in a plain LF, which allows faster paths. */
  public boolean hasCarriageReturn() {
    return hasCarriageReturn;
  }

  /** Returns where a source offset is in {@link #text}. */
  public int index(long offset) {
    return (int) (offset - start);
  }

  /** Returns the length of the line ending at an index: 2 for CRLF, and 0 at the end. */
  public int lineEndingLength(int index) {
    if (index == text.length()) {
      return 0;
    }
    return hasCarriageReturn && text.startsWith("\r\n", index) ? 2 : 1;
  }

  int countLineEndings() {
    int count = 0;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    for (int at = hasCarriageReturn ? text.indexOf('\r') : -1;
        at >= 0;
        at = text.indexOf('\r', at + 1)) {
      count += text.startsWith("\n", at + 1) ? 0 : 1;
    }
    return count;
  }

  /** Returns the line and column of a source offset. */
  public LineIndex.Position position(long offset) {
    if (lines == null) {
      lines = LineIndex.of(text);
    }
    LineIndex.Position inChunk = lines.position(index(offset));
    // The index takes a leading U+FEFF for a byte-order mark, which it is only in the first chunk.
    boolean falseMark =
        start > 0 && inChunk.line() == 1 && text.charAt(0) == '\uFEFF' && offset > start;
    return new LineIndex.Position(
        firstLine - 1 + inChunk.line(), inChunk.column() + (falseMark ? 1 : 0));
  }
}
