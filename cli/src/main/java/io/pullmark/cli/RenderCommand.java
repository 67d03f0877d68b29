package io.pullmark.cli;

import io.pullmark.Parser;
import io.pullmark.event.Events;
import io.pullmark.html.HtmlRenderer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pullmark [FILE...]}. */
@Command(
    name = "pullmark",
    description = "Renders Markdown as HTML, in UTF-8.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100)
final class RenderCommand implements Runnable {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "Files to render in turn, each as a document. None, or -, is standard input.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, which is replaced only on success.")
  @Nullable Path output;

  @Option(
      names = {"-e", "--events"},
      description = "Print the events with their spans, one JSON object a line.")
  boolean printEvents;

  @Option(
      names = {"-d", "--dry-run"},
      description = "Parse, but write nothing.")
  boolean dryRun;

  @Option(
      names = {"-R", "--reject-broken-links"},
      description = "List the references that have no definition, and fail if there are any.")
  boolean rejectBrokenLinks;

  @Mixin InputOptions input = new InputOptions();

  RenderCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    BrokenLinks brokenLinks = new BrokenLinks(console);
    Parser.Builder builder = input.parser();
    if (rejectBrokenLinks) {
      builder.callbacks(brokenLinks);
    }
    Parser parser = builder.sourceSpans(printEvents).build();

    Destination.write(
        dryRun ? null : output,
        console,
        out -> {
          for (Source source : input.sources(files)) {
            brokenLinks.enter(source);
            source.parse(parser, console, out, events -> write(source, events, out));
          }
          brokenLinks.failIfAny();
        });
  }

  private void write(Source source, Events events, Destination out) {
    if (dryRun) {
      events.forEachRemaining(event -> {});
    } else if (printEvents) {
      EventJson.write(events, files.size() > 1 ? source.name() : null, out);
    } else {
      HtmlRenderer.standard().render(events, out);
    }
  }
}
