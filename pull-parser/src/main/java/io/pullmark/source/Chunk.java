package io.pullmark.source;

/**
 * Some whole lines of the source. Only the last chunk of a document may lack its final line ending.
 *
 * @param start the source offset of the first char
 * @param firstLine the number of the first line
 * @param hasCarriageReturn false if every line ends in a plain LF, which allows faster paths
 */
public record Chunk(String text, long start, long firstLine, boolean hasCarriageReturn) {
  /** Makes a chunk, with NUL replaced as section 2.3 asks. */
  public static Chunk of(String text, long start, long firstLine) {
    String safe = text.indexOf('\0') < 0 ? text : text.replace('\0', '\uFFFD');
    return new Chunk(safe, start, firstLine, text.indexOf('\r') >= 0);
  }

  public long end() {
    return start + text.length();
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

  /** Returns the number of the line at a source offset. It counts, so keep it for errors. */
  public long lineAt(long offset) {
    int end = index(offset);
    long line = firstLine;
    for (int at = 0; at < end; at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        line++;
      }
    }
    return line;
  }
}
