package io.pullmark.cli;

import io.pullmark.cli.command.BuildCommand;
import io.pullmark.cli.command.EvaluateCommand;
import io.pullmark.cli.command.LintCommand;
import io.pullmark.cli.command.LspCommand;
import io.pullmark.cli.command.MoveCommand;
import io.pullmark.cli.command.PlainArguments;
import io.pullmark.cli.command.RenderCommand;
import io.pullmark.cli.command.RewriteCommand;
import io.pullmark.cli.command.TagCommand;
import io.pullmark.cli.command.TrainCommand;
import io.pullmark.cli.command.WatchCommand;
import io.pullmark.cli.console.CommandException;
import io.pullmark.cli.console.Console;
import io.pullmark.cli.input.FlagHints;
import io.pullmark.site.SiteException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Runs a command line, and turns whatever goes wrong into one line and an exit code. */
public final class Main {
  private static final List<String> SUBCOMMANDS =
      List.of("build", "watch", "rewrite", "mv", "tag", "lint", "lsp", "train", "evaluate");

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
    try {
      RenderCommand plain = new RenderCommand(console);
      boolean renders = args.length == 0 || !SUBCOMMANDS.contains(args[0]);
      return renders && PlainArguments.read(args, plain) ? plain.call() : execute(console, args);
    } catch (RuntimeException e) {
      return report(console, e);
    } catch (OutOfMemoryError e) {
      console.error("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
      return ExitCode.SOFTWARE;
    }
  }

  private static int execute(Console console, String... args) {
    return commandFor(console, args)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
        .setParameterExceptionHandler((e, unused) -> reportUsage(console, e))
        .setExecutionExceptionHandler((e, command, unused) -> report(console, e))
        .execute(args);
  }

  /**
   * Reading a command's annotations is slow, so only the one that is run is set up, or all for
   * help.
   */
  private static CommandLine commandFor(Console console, String... args) {
    String name = args.length > 0 ? args[0] : "";
    Callable<Integer> named = subcommand(name, console);
    if (named != null) {
      CommandSpec parent = CommandSpec.create().name("pullmark");
      return new CommandLine(parent).addSubcommand(named);
    }
    CommandLine render = new CommandLine(new RenderCommand(console));
    if (name.equals("--help") || name.equals("-h")) {
      SUBCOMMANDS.forEach(each -> render.addSubcommand(subcommand(each, console)));
    }
    return render;
  }

  /** Returns an interface, as the verifier would load each command to check it against a class. */
  private static @Nullable Callable<Integer> subcommand(String name, Console console) {
    return switch (name) {
      case "build" -> new BuildCommand(console);
      case "watch" -> new WatchCommand(console);
      case "rewrite" -> new RewriteCommand(console);
      case "mv" -> new MoveCommand(console);
      case "tag" -> new TagCommand(console);
      case "lint" -> new LintCommand(console);
      case "lsp" -> new LspCommand(console);
      case "train" -> new TrainCommand(console);
      case "evaluate" -> new EvaluateCommand(console);
      default -> null;
    };
  }

  private static int reportUsage(Console console, ParameterException e) {
    if (e.getValue() != null && e.getValue().contains("\uFFFD")) {
      return report(console, CommandException.inThisLocale(e.getValue()));
    }
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    console.error(e.getMessage() + " (see " + command + " --help)");
    return ExitCode.USAGE;
  }

  private static int report(Console console, Exception e) {
    if (e instanceof SiteException failure) {
      console.error(FlagHints.describe(failure.problem()));
    } else {
      console.error(e instanceof CommandException ? e.getMessage() : "internal error: " + e);
    }
    return ExitCode.SOFTWARE;
  }
}
