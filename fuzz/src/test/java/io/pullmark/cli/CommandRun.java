package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** A run of the command in this process. It is in the command's package to reach its entry. */
public record CommandRun(int exitCode, String out, String err) {
  public static CommandRun of(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int exitCode = Main.run(console, args);
    return new CommandRun(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }
}
