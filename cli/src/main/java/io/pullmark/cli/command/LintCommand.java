package io.pullmark.cli.command;

import io.pullmark.cli.console.CommandException;
import io.pullmark.cli.console.Console;
import io.pullmark.cli.console.Destination;
import io.pullmark.cli.edit.FileTree;
import io.pullmark.cli.edit.SourceFile;
import io.pullmark.cli.format.LintLines;
import io.pullmark.cli.format.LintPage;
import io.pullmark.cli.format.LintReport;
import io.pullmark.cli.format.LintSarif;
import io.pullmark.cli.input.LeftOutMetadataReporter;
import io.pullmark.cli.input.MarkdownSource;
import io.pullmark.cli.options.InputOptions;
import io.pullmark.cli.options.LintOptions;
import io.pullmark.cli.options.ModelOption;
import io.pullmark.cli.pipeline.LintLoader;
import io.pullmark.cli.pipeline.LintSettings;
import io.pullmark.event.LineIndex;
import io.pullmark.style.LintFinding;
import io.pullmark.style.Linter;
import io.pullmark.style.StyleRule.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pullmark lint}. */
@Command(name = "lint", description = "Checks English prose. Exits with 1 if it has warnings.")
public final class LintCommand extends BaseCommand {
  enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB
  }

  @Parameters(
      paramLabel = "PATH",
      description = "Markdown files, or folders of them. None, or -, is standard input.")
  List<Path> paths = new ArrayList<>();

  @Mixin LintOptions options = new LintOptions();

  @Option(
      names = "--fix",
      description = "Make the warnings' replacements in the files, and list what is left.")
  boolean fix;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, sarif or github.")
  Format format = Format.TEXT;

  @Option(names = "--html", description = "Write a page that shows the highlights and warnings.")
  boolean html;

  @Option(names = "--highlights", description = "List the highlights too. They never fail the run.")
  boolean highlights;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, which is replaced only on success.")
  @Nullable Path output;

  @Mixin ModelOption model = new ModelOption();
  @Mixin InputOptions input = new InputOptions();

  private final LeftOutMetadataReporter leftOut;

  public LintCommand(Console console) {
    super(console);
    leftOut = new LeftOutMetadataReporter(console);
  }

  @Override
  void run() {
    List<Path> named = paths.isEmpty() ? List.of(MarkdownSource.STANDARD_INPUT) : paths;
    boolean filters = fix && named.contains(MarkdownSource.STANDARD_INPUT);
    if (html && format != Format.TEXT) {
      throw usage(
          "--html and --format "
              + format.name().toLowerCase(Locale.ROOT)
              + " are two outputs; choose one");
    } else if (filters && (html || format != Format.TEXT || named.size() > 1)) {
      throw usage("--fix prints standard input mended, so it takes no format and no other file");
    }
    Function<Path, LintSettings> settings = settingsByFolder();
    Destination.write(
        output,
        console,
        out -> {
          LintReport report = filters ? LintLines.text(console::report) : report(out);
          for (Path path : named) {
            if (!path.equals(MarkdownSource.STANDARD_INPUT) && Files.isDirectory(path)) {
              lintFolder(path, settings, report, out);
            } else {
              lint(path, settings.apply(path.resolveSibling("")), report, out);
            }
          }
          report.end();
        });
  }

  private Function<Path, LintSettings> settingsByFolder() {
    LintLoader loader = new LintLoader(command, options, input, model);
    Map<Optional<Path>, LintSettings> byConfig = new HashMap<>();
    return folder ->
        byConfig.computeIfAbsent(
            loader.configFor(folder), config -> loader.load(config, leftOut::metadataBelowTop));
  }

  private LintReport report(Destination out) {
    if (html) {
      return new LintPage(out, model.tagger());
    }
    return switch (format) {
      case TEXT -> LintLines.text(line -> out.print(line + "\n"));
      case JSON -> LintLines.json(out);
      case SARIF -> new LintSarif(out, VersionProvider.number());
      case GITHUB -> LintLines.github(out);
    };
  }

  /** A file that can't be read fails the run, and doesn't keep the others from being checked. */
  private void lintFolder(
      Path folder, Function<Path, LintSettings> settings, LintReport report, Destination out) {
    for (Path file :
        FileTree.filesBelow(folder).stream().filter(FileTree::isMarkdownFile).toList()) {
      LintSettings ofFile = settings.apply(file.resolveSibling(""));
      try {
        lint(file, ofFile, report, out);
      } catch (CommandException e) {
        console.error(e.getMessage());
        markFailed();
      }
    }
  }

  private void lint(Path file, LintSettings settings, LintReport report, Destination out) {
    boolean piped = file.equals(MarkdownSource.STANDARD_INPUT);
    if (!piped && settings.excludes(file)) {
      return;
    }
    MarkdownSource source = new MarkdownSource(file, settings.encoding());
    Linter linter = settings.linter();
    UnaryOperator<String> mend = text -> linter.fix(text, linter.warnings(text));
    leftOut.enter(source);
    if (fix && !piped) {
      SourceFile.change(file, settings.encoding(), mend)
          .ifPresent(
              change -> {
                change.write();
                console.report("fixed " + source.name());
              });
    }
    source.read(
        console,
        read -> {
          String text = fix && piped ? mend.apply(read) : read;
          if (fix && piped) {
            out.print(text);
          }
          List<LintFinding> findings =
              highlights || html ? linter.check(text) : linter.warnings(text);
          if (findings.stream().anyMatch(finding -> finding.rule().level() == Level.WARNING)) {
            markFailed();
          }
          report.add(
              new LintReport.Document(source.name(), text, LineIndex.of(text), linter, findings));
        });
  }
}
