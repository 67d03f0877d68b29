package io.pullmark.cli.command;

import io.pullmark.cli.config.ConfigTables;
import io.pullmark.cli.console.CommandException;
import io.pullmark.cli.console.Console;
import io.pullmark.cli.console.Destination;
import io.pullmark.cli.edit.FileChange;
import io.pullmark.cli.edit.FileTree;
import io.pullmark.cli.edit.LinkFilter;
import io.pullmark.cli.edit.MarkedToc;
import io.pullmark.cli.edit.SourceFile;
import io.pullmark.convert.MarkdownRewriter;
import io.pullmark.event.EventFilter;
import io.pullmark.event.LineIndex;
import io.pullmark.event.Span;
import io.pullmark.site.files.Folder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pullmark rewrite PATH...}. */
@Command(
    name = "rewrite",
    description = "Rewrites links and refreshes tables of contents, and changes nothing else.")
public final class RewriteCommand extends EditingCommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Markdown files, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--write", description = "Replace the files, instead of printing a diff.")
  boolean write;

  @Option(names = "--check", description = "Print the diff, and fail if there is one.")
  boolean check;

  public RewriteCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    if (write && check) {
      throw usage("--write and --check can't be used together");
    }
    Path first = paths.get(0);
    ConfigTables tables =
        configure(
            List.of(Files.isDirectory(first) ? first : first.resolveSibling(""), Path.of("")));
    MarkdownRewriter rewriter = MarkdownRewriter.of(input.parser().build());
    Destination.write(
        null,
        console,
        out -> {
          for (Path file : files()) {
            try {
              SourceFile.change(
                      file,
                      input.encoding,
                      text -> rewriter.rewrite(text, filter(tables, file, text)))
                  .ifPresent(change -> handle(change, out));
            } catch (CommandException failure) {
              console.error(failure.getMessage());
              markFailed();
            }
          }
        });
  }

  /** A file that is named twice must not be rewritten twice. */
  private Collection<Path> files() {
    Map<Path, Path> byRealPath = new LinkedHashMap<>();
    for (Path path : paths) {
      List<Path> files =
          Files.isDirectory(path)
              ? FileTree.filesBelow(path).stream().filter(FileTree::isMarkdownFile).toList()
              : List.of(path);
      files.forEach(file -> byRealPath.putIfAbsent(Folder.at(file).path(), file));
    }
    return byRealPath.values();
  }

  private EventFilter filter(ConfigTables tables, Path file, String text) {
    Consumer<Span> unclosed =
        marker ->
            console.report(
                file
                    + ":"
                    + LineIndex.of(text).position(marker.start()).line()
                    + ": left <!-- toc --> alone, since no <!-- /toc --> follows it");
    return new LinkFilter((url, wiki, image, raw) -> tables.rewrite(url, image))
        .andThen(new MarkedToc(tables::withTocLevels, unclosed));
  }

  private void handle(FileChange change, Destination out) {
    if (write) {
      change.write();
      console.print("rewrote " + change.path() + "\n");
      return;
    } else if (check) {
      markFailed();
    }
    out.print(change.diff());
  }
}
