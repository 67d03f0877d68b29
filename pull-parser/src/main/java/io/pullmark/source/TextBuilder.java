package io.pullmark.source;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.text.Capacity;
import io.pullmark.text.Slice;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes a text event that is not as the source has it, and notes where each char came from. */
public final class TextBuilder {
  /** About as long as a line. */
  private static final int INITIAL_CHARS = 96;

  private final LeafText leaf;
  private final int start;
  private char[] chars = new char[INITIAL_CHARS];
  private long @Nullable [] offsets;
  private int length;
  private int copied;

  /** Starts at a position in a leaf. */
  public TextBuilder(LeafText leaf, int start) {
    this.leaf = leaf;
    this.start = start;
    this.copied = start;
    this.offsets = leaf.hasSpans() ? new long[INITIAL_CHARS] : null;
  }

  /** Replaces a range that comes after those replaced so far. */
  public void replace(int from, int to, String replacement) {
    copyUpTo(from, replacement.length());
    if (offsets != null) {
      Arrays.fill(offsets, length, length + replacement.length(), leaf.offset(from));
    }
    replacement.getChars(0, replacement.length(), chars, length);
    length += replacement.length();
    copied = to;
  }

  public Event.Text finish(int end) {
    copyUpTo(end, 0);
    Span span = leaf.span(start, end);
    if (offsets != null) {
      offsets = Arrays.copyOf(offsets, length + 1); // The event keeps them.
      offsets[length] = span.end();
    }
    return new Event.Text(new Slice(new String(chars, 0, length), 0, length, false, offsets), span);
  }

  /** Copies from the leaf, and leaves room for some more. */
  private void copyUpTo(int to, int room) {
    int needed = length + (to - copied) + room;
    if (needed > chars.length) {
      chars = Arrays.copyOf(chars, Capacity.after(needed));
      offsets = offsets == null ? null : Arrays.copyOf(offsets, chars.length);
    }
    for (int at = copied; offsets != null && at < to; at++) {
      offsets[length + (at - copied)] = leaf.offset(at);
    }
    System.arraycopy(leaf.chars(), copied, chars, length, to - copied);
    length += to - copied;
  }
}
