package io.pullmark.source;

import io.pullmark.text.Capacity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects chars as they arrive, and cuts them into chunks of whole lines. */
public final class LineBuffer {
  private char[] chars = {};
  private int length;

  /** No chunk can end within this many chars, so a long line is searched only once. */
  private int searched;

  private long offset;
  private long line = 1;

  /** Returns how many chars wait for their line to end. */
  int length() {
    return length;
  }

  /** Returns the number of the line on which the next char will be. */
  long nextLine() {
    return length > 0 && chars[length - 1] == '\r' ? line + 1 : line;
  }

  /** Returns the array, with room for some more chars from {@link #length} on. */
  char[] reserve(int count) {
    if (count > chars.length - length) {
      chars = Arrays.copyOf(chars, Math.max(Math.addExact(length, count), Capacity.after(length)));
    }
    return chars;
  }

  /** Takes in chars that were put into the array. */
  void accept(int count) {
    length += count;
  }

  public void append(String text) {
    text.getChars(0, text.length(), reserve(text.length()), length);
    accept(text.length());
  }

  /** Takes out the lines that have ended, if any. A final CR waits, since an LF may follow. */
  public @Nullable Chunk takeLines() {
    int end = length > 0 && chars[length - 1] == '\r' ? length - 1 : length;
    int searchEnd = end;
    while (end > searched && chars[end - 1] != '\n' && chars[end - 1] != '\r') {
      end--;
    }
    Chunk lines = end > searched ? take(end) : null;
    searched = lines == null ? searchEnd : searchEnd - end;
    return lines;
  }

  /** Takes out what is left at the end of the source, if anything. */
  public @Nullable Chunk takeRest() {
    return length == 0 ? null : take(length);
  }

  /** Returns the line that hasn't ended yet, and leaves it in. */
  public String pendingText() {
    return new String(chars, 0, length);
  }

  /** Returns a start of {@link #pendingText} as the chunk that it would be. */
  public Chunk asPendingChunk(String text) {
    return new Chunk(text, offset, line);
  }

  private Chunk take(int count) {
    Chunk chunk = asPendingChunk(new String(chars, 0, count));
    offset += count;
    line += chunk.countLineEndings();
    length -= count;
    searched = 0;
    System.arraycopy(chars, count, chars, 0, length);
    return chunk;
  }
}
