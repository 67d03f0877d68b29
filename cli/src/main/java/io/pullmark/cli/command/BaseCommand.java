package io.pullmark.cli.command;

import io.pullmark.cli.console.CommandException;
import io.pullmark.cli.console.Console;
import io.pullmark.cli.console.Destination;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: the console, the form of their help, and how they end. */
@Command(
    mixinStandardHelpOptions = true,
    versionProvider = VersionProvider.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100)
abstract class BaseCommand implements Callable<Integer> {
  final Console console;

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  CommandSpec command;

  private boolean failed;

  BaseCommand(Console console) {
    this.console = console;
  }

  /** Does the work. What the user can mend, it throws as a {@link CommandException}. */
  abstract void run();

  @Override
  public final Integer call() {
    try {
      run();
    } catch (Destination.PipeClosed closed) {
      // The reader has what it wants. What was found until then still counts.
    }
    return failed ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  /** Makes the command exit with 1, for something that it has reported already. */
  final void markFailed() {
    failed = true;
  }

  final ParameterException usage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
