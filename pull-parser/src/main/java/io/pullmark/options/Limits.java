package io.pullmark.options;

import java.util.Objects;

/**
 * Bounds that keep hostile input from taking all memory. The defaults are far above real documents.
 * Past one the parser throws {@link LimitExceededException}; below them no text makes it throw.
 * Immutable.
 */
public final class Limits {
  private static final Limits DEFAULTS = new Limits(1_000, 64 << 20, 100);

  private final int maxNesting;
  private final int maxBufferedChars;
  private final int maxExpansion;

  private Limits(int maxNesting, int maxBufferedChars, int maxExpansion) {
    this.maxNesting = positive("maxNesting", maxNesting);
    this.maxBufferedChars = positive("maxBufferedChars", maxBufferedChars);
    this.maxExpansion = positive("maxExpansion", maxExpansion);
  }

  /** {@return 1,000 levels of nesting, 64 Mi buffered chars and an expansion of 100 times} */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /**
   * {@return how deep blocks may nest, and how deep inlines may} A list and its item are one level.
   */
  public int maxNesting() {
    return maxNesting;
  }

  /**
   * {@return how many chars of a {@code Reader} or a file may be held in memory} The parser holds
   * the top-level block that it is reading and, of a {@code Reader}, the text up to a definition
   * that it waits for.
   */
  public int maxBufferedChars() {
    return maxBufferedChars;
  }

  /**
   * {@return how many times the input's size reference links and padded table cells may add} The
   * first million chars that they add are always allowed. A cell counts as 100 chars.
   */
  public int maxExpansion() {
    return maxExpansion;
  }

  /**
   * {@return these limits with another {@link #maxNesting()}}
   *
   * @param levels at least 1
   */
  public Limits withMaxNesting(int levels) {
    return new Limits(levels, maxBufferedChars, maxExpansion);
  }

  /**
   * {@return these limits with another {@link #maxBufferedChars()}}
   *
   * @param chars at least 1
   */
  public Limits withMaxBufferedChars(int chars) {
    return new Limits(maxNesting, chars, maxExpansion);
  }

  /**
   * {@return these limits with another {@link #maxExpansion()}}
   *
   * @param times at least 1
   */
  public Limits withMaxExpansion(int times) {
    return new Limits(maxNesting, maxBufferedChars, times);
  }

  private static int positive(String name, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, not " + value);
    }
    return value;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Limits that
        && maxNesting == that.maxNesting
        && maxBufferedChars == that.maxBufferedChars
        && maxExpansion == that.maxExpansion;
  }

  @Override
  public int hashCode() {
    return Objects.hash(maxNesting, maxBufferedChars, maxExpansion);
  }

  @Override
  public String toString() {
    return String.format(
        "Limits[maxNesting=%s, maxBufferedChars=%s, maxExpansion=%s]",
        maxNesting, maxBufferedChars, maxExpansion);
  }
}
