package io.pullmark.source;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.text.Slice;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes a text event that is not as the source has it, and notes where each char came from. */
public final class TextBuilder {
  private final LeafText leaf;
  private final int start;
  private final int end;
  private final StringBuilder text;
  private long @Nullable [] offsets;
  private int copied;

  /** Starts on a range of a leaf. */
  public TextBuilder(LeafText leaf, int start, int end) {
    this.leaf = leaf;
    this.start = start;
    this.end = end;
    this.copied = start;
    this.text = new StringBuilder(end - start);
    // No replacement is longer than what it replaces.
    this.offsets = leaf.hasSpans() ? new long[end - start + 1] : null;
  }

  /** Replaces a range that comes after those replaced so far. */
  public void replace(int from, int to, String replacement) {
    copyUpTo(from);
    if (offsets != null) {
      Arrays.fill(offsets, text.length(), text.length() + replacement.length(), leaf.offset(from));
    }
    text.append(replacement);
    copied = to;
  }

  public Event.Text finish() {
    copyUpTo(end);
    Span span = leaf.span(start, end);
    if (offsets != null) {
      offsets[text.length()] = span.end();
    }
    return new Event.Text(new Slice(text.toString(), 0, text.length(), false, offsets), span);
  }

  private void copyUpTo(int to) {
    for (int at = copied; offsets != null && at < to; at++) {
      offsets[text.length() + (at - copied)] = leaf.offset(at);
    }
    text.append(leaf.chars(), copied, to - copied);
  }
}
