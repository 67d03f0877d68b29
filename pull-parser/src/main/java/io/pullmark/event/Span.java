package io.pullmark.event;

/**
 * A range of char offsets into the source: {@code source.substring(start, end)} is the Markdown
 * that an event came from. {@link LineIndex} turns an offset into a line and a column.
 *
 * @param start the offset of the first char
 * @param end the offset after the last char
 */
public record Span(long start, long end) {
  /** The span of every event when spans are off, and of events that have no place in the source. */
  public static final Span NONE = new Span(-1, -1);

  /**
   * Checks the range.
   *
   * @throws IllegalArgumentException if it starts below zero or ends before it starts
   */
  public Span {
    if ((start < 0 || end < start) && (start != -1 || end != -1)) {
      throw new IllegalArgumentException("not a range of offsets: " + start + ".." + end);
    }
  }

  /** {@return whether this is {@link #NONE}} */
  public boolean isNone() {
    return start < 0;
  }

  /** {@return the number of chars covered} */
  public long length() {
    return end - start;
  }

  /**
   * {@return whether {@code other} lies within this span} {@link #NONE} contains nothing and lies
   * nowhere.
   *
   * @param other the span to test
   */
  public boolean contains(Span other) {
    return !isNone() && start <= other.start && other.end <= end;
  }

  @Override
  public String toString() {
    return isNone() ? "none" : start + ".." + end;
  }
}
