package io.pullmark.cli.console;

import java.io.FileOutputStream;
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

  /** Prints on standard output. It is for news, so a reader that has gone is no failure. */
  public void print(String text) {
    new PrintStream(out, true, StandardCharsets.UTF_8).print(text);
  }

  /** Tells whether standard output is a terminal, on which a line can be written over. */
  @SuppressWarnings("SystemConsoleNull") // It is null up to Java 21.
  public boolean isTerminal() {
    Object terminal = System.console();
    if (terminal == null || !(out instanceof FileOutputStream)) {
      return false;
    }
    try {
      // From Java 22 on, there may be a console without a terminal.
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(terminal);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  /** Prints a message on standard error as one line, whatever a name in it holds. */
  public void report(String message) {
    new PrintStream(err, true, StandardCharsets.UTF_8)
        .println(message.replaceAll("\\p{Cntrl}", " "));
  }
}
