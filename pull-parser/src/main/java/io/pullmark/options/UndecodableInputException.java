package io.pullmark.options;

import java.io.IOException;
import java.io.UncheckedIOException;

/** A file or a stream holds bytes that aren't text in its encoding. */
public final class UndecodableInputException extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  /** The line of the first bad byte. */
  private final long line;

  /** What is wrong there. */
  private final String reason;

  /**
   * Creates the exception.
   *
   * @param source the name of the file
   * @param line the line of the first bad byte, from 1
   * @param cause the decoder's failure, whose message says what is wrong
   */
  public UndecodableInputException(String source, long line, IOException cause) {
    super(
        String.format(
            "%s:%s: %s; save it as UTF-8, or pass its Charset to Parser.parse",
            source, line, cause.getMessage()),
        cause);
    this.line = line;
    this.reason = String.valueOf(cause.getMessage());
  }

  /** {@return the line of the first bad byte, from 1} */
  public long line() {
    return line;
  }

  /** {@return the message without the place and the remedy, for a program that words its own} */
  public String reason() {
    return reason;
  }
}
