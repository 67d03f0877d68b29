package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** What one run of the command came to. */
record Run(int exitCode, String out, String err) {
  static Run of(String input, Object... args) {
    return ofBytes(input.getBytes(UTF_8), args);
  }

  static Run ofBytes(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(
            new Console(new ByteArrayInputStream(input), out, err),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Run success(String out) {
    return new Run(0, out, "");
  }

  static Run failure(String message) {
    return new Run(1, "", "pullmark: " + message + "\n");
  }
}
