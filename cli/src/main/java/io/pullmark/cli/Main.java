package io.pullmark.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;

/** Runs a command line, and turns whatever goes wrong into one line and an exit code. */
public final class Main {
  private Main() {}

  /**
   * Runs the command, and exits with 0 for success, 1 for a failure or 2 for wrong usage.
   *
   * @param args the command line
   */
  public static void main(String[] args) {
    // Not System.out: it would encode by the locale, and hide write errors.
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    System.exit(run(console, args));
  }

  static int run(Console console, String... args) {
    CommandLine commandLine =
        new CommandLine(new RenderCommand(console))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
            .setParameterExceptionHandler((e, unused) -> reportUsage(console, e))
            .setExecutionExceptionHandler((e, command, unused) -> report(console, e));
    try {
      return commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      console.error("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
      return ExitCode.SOFTWARE;
    }
  }

  private static int reportUsage(Console console, ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    console.error(e.getMessage() + " (see " + command + " --help)");
    return ExitCode.USAGE;
  }

  private static int report(Console console, Exception e) {
    if (e instanceof Destination.PipeClosed) {
      return ExitCode.OK;
    }
    console.error(e instanceof Failure failure ? failure.getMessage() : "internal error: " + e);
    return ExitCode.SOFTWARE;
  }
}
