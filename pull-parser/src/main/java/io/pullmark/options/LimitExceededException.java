package io.pullmark.options;

/** The input went past one of the {@link Limits}. The message says which, where, and what to do. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** One of the {@link Limits}. */
  public enum Limit {
    /** {@link Limits#maxNesting()}. */
    NESTING("nesting is deeper than the limit of %s levels", "withMaxNesting"),
    /** {@link Limits#maxBufferedChars()}. */
    BUFFERED_CHARS(
        "a block, or the wait for a definition, needs more than the limit of %s buffered chars",
        "withMaxBufferedChars"),
    /** {@link Limits#maxExpansion()}. */
    EXPANSION(
        "references and padded table cells expand the text past the limit of %s times its size",
        "withMaxExpansion");

    private final String reason;
    private final String setter;

    Limit(String reason, String setter) {
      this.reason = reason;
      this.setter = setter;
    }
  }

  /** Which limit was passed. */
  private final Limit limit;

  /** The value of the limit. */
  private final long value;

  /** The line at which it was passed. */
  private final long line;

  /**
   * Creates the exception.
   *
   * @param limit which limit was passed
   * @param value the value of that limit
   * @param line the line at which it was passed, from 1
   */
  public LimitExceededException(Limit limit, long value, long line) {
    this("line ", limit, value, line);
  }

  private LimitExceededException(String place, Limit limit, long value, long line) {
    super(
        String.format(
            "%s%s: %s; raise it with Parser.builder().limits(Limits.defaults().%s(...))",
            place, line, String.format(limit.reason, value), limit.setter));
    this.limit = limit;
    this.value = value;
    this.line = line;
  }

  /**
   * {@return the same failure, with a message that starts {@code file:line}}
   *
   * @param file the name of the file that was being parsed
   */
  public LimitExceededException withFile(String file) {
    return new LimitExceededException(file + ":", limit, value, line);
  }

  /** {@return which limit was passed} */
  public Limit limit() {
    return limit;
  }

  /** {@return the value that the limit had} */
  public long value() {
    return value;
  }

  /** {@return the line at which it was passed, from 1} */
  public long line() {
    return line;
  }

  /** {@return the message without the line and the remedy, for a program that words its own} */
  public String reason() {
    return String.format(limit.reason, value);
  }
}
