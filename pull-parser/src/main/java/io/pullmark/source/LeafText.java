package io.pullmark.source;

import io.pullmark.event.Event;
import io.pullmark.event.LineIndex;
import io.pullmark.event.Span;
import io.pullmark.text.Capacity;
import io.pullmark.text.Chars;
import io.pullmark.text.Slice;
import java.util.Arrays;

/**
 * The text of one leaf block as one array, with container prefixes gone, every line ending an LF
 * and {@link Chars#END} after the last char. It remembers the pieces of source that it was copied
 * from, which is how positions in it become spans and zero-copy events. One is reused for all
 * leaves.
 */
public final class LeafText {
  private static final char[] NO_CHARS = {Chars.END};
  private static final int[] NO_INTS = {};
  private static final Chunk[] NO_CHUNKS = {};

  private final boolean spans;
  private char[] chars = NO_CHARS;
  private int length;

  private boolean trailingSpaces;

  /** The last line ending that was found, or a position past the text if it has no more. */
  private int knownLineEnd;

  private int pieces;
  private int[] pieceStarts = NO_INTS;
  private int[] chunkIndexes = NO_INTS;
  private Chunk[] chunks = NO_CHUNKS;

  public LeafText(Settings settings) {
    this.spans = settings.spans();
  }

  public char[] chars() {
    return chars;
  }

  public int length() {
    return length;
  }

  public void clear() {
    length = 0;
    pieces = 0;
    trailingSpaces = false;
    knownLineEnd = Integer.MAX_VALUE;
  }

  /**
   * Returns whether a space or tab stands before any line ending that parts two ranges. In a
   * paragraph that is before any at all, as the block scanner ends a segment at each such line.
   */
  public boolean hasTrailingSpaces() {
    return trailingSpaces;
  }

  /** Appends a range of a chunk, after a line ending unless it is the first. */
  public void appendLine(Chunk chunk, int start, int end) {
    if (pieces > 0) {
      trailingSpaces |= length > 0 && Chars.isSpaceOrTab(chars[length - 1]);
      chars[length++] = '\n';
    }
    knownLineEnd = -1;
    append(chunk, start, end);
  }

  /** Appends a range of a chunk. */
  public void append(Chunk chunk, int start, int end) {
    int newLength = length + (end - start);
    if (newLength >= chars.length || chars == NO_CHARS) {
      chars = Arrays.copyOf(chars, Math.max(newLength + 1, Capacity.after(chars.length)));
    }
    if (pieces == chunks.length) {
      pieceStarts = Arrays.copyOf(pieceStarts, Capacity.after(pieces));
      chunkIndexes = Arrays.copyOf(chunkIndexes, Capacity.after(pieces));
      chunks = Arrays.copyOf(chunks, Capacity.after(pieces));
    }
    pieceStarts[pieces] = length;
    chunkIndexes[pieces] = start;
    if (chunks[pieces] != chunk) { // It seldom differs, and the store costs a collector's barrier.
      chunks[pieces] = chunk;
    }
    pieces++;
    chunk.text().getChars(start, end, chars, length);
    truncate(newLength);
  }

  public void truncate(int newLength) {
    length = newLength;
    chars[newLength] = Chars.END;
  }

  /**
   * Returns the first line ending from a position on, or some position past the text. The positions
   * must not go back, so that each line is searched once.
   */
  public int lineEnd(int from) {
    if (from > knownLineEnd) {
      int piece = pieceAt(from);
      int index = chunkIndex(piece, from);
      int pieceEnd = piece + 1 < pieces ? pieceStarts[piece + 1] - 1 : length;
      // A string's own search is the fastest, but it could pass any number of lines that end in CR.
      int found =
          chunks[piece].hasCarriageReturn() ? -1 : chunks[piece].text().indexOf('\n', index);
      knownLineEnd =
          found < 0
              ? Chars.indexOf(chars, '\n', from, pieceEnd)
              : Math.min(from + (found - index), pieceEnd);
    }
    return knownLineEnd;
  }

  public String substring(int start, int end) {
    return new String(chars, start, end - start);
  }

  /** Returns a range as an event: a view of the source, unless it is made of several pieces. */
  public Event.Text textEvent(int start, int end, boolean plain) {
    int piece = pieceAt(start);
    if (piece + 1 < pieces && end > pieceStarts[piece + 1]) {
      return new TextBuilder(this, start).finish(end);
    }
    int index = chunkIndex(piece, start);
    Slice slice = new Slice(chunks[piece].text(), index, index + (end - start), plain);
    return new Event.Text(slice, span(start, end));
  }

  /** Returns where a range stands in the source, or {@link Span#NONE} if spans are off. */
  public Span span(int start, int end) {
    return spans ? sourceSpan(start, end) : Span.NONE;
  }

  /** Returns where a range stands in the source, even if spans are off. */
  public Span sourceSpan(int start, int end) {
    return new Span(offset(start), end == start ? offset(start) : offsetAfter(end - 1));
  }

  boolean hasSpans() {
    return spans;
  }

  /** Returns the source offset of a position. */
  public long offset(int position) {
    int piece = pieceAt(position);
    return chunks[piece].start() + chunkIndex(piece, position);
  }

  /** Returns the source line and column of a position. */
  public LineIndex.Position position(int position) {
    return chunks[pieceAt(position)].position(offset(position));
  }

  private long offsetAfter(int position) {
    int piece = pieceAt(position);
    int index = chunkIndex(piece, position);
    int width = chars[position] == '\n' ? chunks[piece].lineEndingLength(index) : 1;
    return chunks[piece].start() + index + width;
  }

  private int chunkIndex(int piece, int position) {
    return chunkIndexes[piece] + (position - pieceStarts[piece]);
  }

  /** Returns the last piece that starts at or before a position. */
  private int pieceAt(int position) {
    int low = 0;
    int high = pieces - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieceStarts[middle] <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
