package io.pullmark.cli.command;

import io.pullmark.cli.console.CommandException;
import io.pullmark.cli.console.Console;
import io.pullmark.cli.console.Destination;
import io.pullmark.cli.edit.FileChange;
import io.pullmark.cli.edit.Move;
import io.pullmark.cli.edit.MoveJournal;
import io.pullmark.site.files.Folder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pullmark mv OLD NEW}. */
@Command(
    name = "mv",
    description = "Moves a file or a folder, and mends the links to it and from it.")
public final class MoveCommand extends EditingCommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The page, image or folder to move.")
  Path old = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "NEW",
      description = "Its new path, or a folder to move it into.")
  String target = "";

  @Option(
      names = "--root",
      paramLabel = "DIR",
      description = "The folder whose pages are mended (default: the working folder).")
  Path root = Path.of(".");

  @Option(
      names = {"-d", "--dry-run"},
      description = "Print a diff of the links, and change nothing.")
  boolean dryRun;

  public MoveCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    configure(List.of(root));
    String arguments = old + " " + target;
    MoveJournal journal = new MoveJournal(root);
    Optional<Move> unfinished = journal.unfinished(arguments);
    if (unfinished.isPresent() && dryRun) {
      throw new CommandException("this move is unfinished; run it again without --dry-run");
    }
    Move move =
        unfinished.orElseGet(
            () -> Move.plan(root, old, newPath(), input.parser().build(), input.encoding));
    int pages = move.changes().size();
    String summary =
        " "
            + old
            + " to "
            + shown(move.to())
            + ", with links in "
            + pages
            + (pages == 1 ? " page" : " pages");
    if (dryRun) {
      Destination.write(
          null, console, out -> move.changes().forEach(each -> out.print(each.diff())));
      console.report("would move" + summary);
      return;
    } else if (unfinished.isEmpty()) {
      move.prepare();
      journal.begin(move, arguments);
    } else {
      move.changes().forEach(FileChange::sweep);
    }
    move.carryOut();
    journal.end();
    console.print("moved" + summary + "\n");
  }

  /** With a slash at its end, it names a folder for a file even if there is none yet. */
  private Path newPath() {
    try {
      Path path = Path.of(target);
      return target.endsWith("/") && !Files.exists(path) && Files.isRegularFile(old)
          ? path.resolve(old.getFileName())
          : path;
    } catch (InvalidPathException e) {
      throw target.contains("\uFFFD")
          ? CommandException.inThisLocale(target)
          : usage("not a path: " + target);
    }
  }

  private static Path shown(Path path) {
    Path here = Folder.at(Path.of("")).path();
    return path.startsWith(here) ? here.relativize(path) : path;
  }
}
