package io.pullmark.cli.support;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The standard streams, which tests replace. */
public record Console(InputStream in, OutputStream out, OutputStream err) {
  public void error(@Nullable String message) {
    report("pullmark: " + message);
  }

  /** Prints a message on standard error as one line, whatever a name in it holds. */
  public void report(String message) {
    new PrintStream(err, true, StandardCharsets.UTF_8)
        .println(message.replaceAll("\\p{Cntrl}", " "));
  }
}
