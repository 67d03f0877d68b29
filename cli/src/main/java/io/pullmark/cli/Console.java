package io.pullmark.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The standard streams, which tests replace. */
record Console(InputStream in, OutputStream out, OutputStream err) {
  /** Prints a message as one line, whatever a file name in it holds. */
  void error(@Nullable String message) {
    String line = String.valueOf(message).replaceAll("\\p{Cntrl}", " ");
    new PrintStream(err, true, StandardCharsets.UTF_8).println("pullmark: " + line);
  }
}
