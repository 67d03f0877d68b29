package io.pullmark.cli.command;

import io.pullmark.Parser;
import io.pullmark.cli.config.ConfigFile;
import io.pullmark.cli.config.ConfigTables;
import io.pullmark.cli.console.Console;
import io.pullmark.cli.console.Destination;
import io.pullmark.cli.format.EventJson;
import io.pullmark.cli.input.BrokenLinkReporter;
import io.pullmark.cli.input.DroppedMarkup;
import io.pullmark.cli.input.LeftOutMetadataReporter;
import io.pullmark.cli.input.MarkdownSource;
import io.pullmark.cli.options.PipelineOptions;
import io.pullmark.cli.pipeline.Pipeline;
import io.pullmark.convert.MarkdownRenderer;
import io.pullmark.convert.PlainTextRenderer;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.LiveHtml;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pullmark [FILE...]}. */
@Command(name = "pullmark", description = "Renders Markdown as HTML, in UTF-8.")
public final class RenderCommand extends BaseCommand {
  enum Format {
    HTML,
    MARKDOWN,
    TEXT
  }

  /** Writes the events of one source. */
  @FunctionalInterface
  private interface EventsWriter {
    void write(MarkdownSource source, Events events, Destination out);
  }

  @Parameters(
      paramLabel = "FILE",
      description = "Files to render in turn, each as a document. None, or -, is standard input.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, which is replaced only on success.")
  @Nullable Path outputFile;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "html (the default), markdown or text.")
  Format format = Format.HTML;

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

  @Option(
      names = "--standalone",
      description = "Write a whole page that needs no other file, with the defaults of a site.")
  boolean standalone;

  @Option(
      names = {"-t", "--template"},
      paramLabel = "FILE",
      description = "A Mustache template for the page. Implies --standalone.")
  @Nullable Path template;

  @Option(
      names = "--live",
      description = "Print a patch for a web page as each piece of text arrives.")
  boolean live;

  @Option(names = "--live-script", description = "Print the JavaScript that applies those patches.")
  boolean liveScript;

  @Mixin PipelineOptions options = new PipelineOptions();

  public RenderCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    if (liveScript) {
      Destination.write(outputFile, console, out -> out.print(LiveHtml.script()));
    } else if (live) {
      new LiveJob(this).run();
    } else if (standalone || template != null) {
      new StandaloneJob(this).run();
    } else {
      renderFragments();
    }
  }

  Pipeline pipeline() {
    Path config = options.config;
    return new Pipeline(
        options, config == null ? ConfigTables.NONE : ConfigFile.apply(config, command));
  }

  private void renderFragments() {
    Pipeline pipeline = pipeline();
    if (options.safe && format == Format.MARKDOWN) {
      throw usage("--safe makes HTML safe, and can't do that for Markdown");
    }
    boolean writesMarkdown = format == Format.MARKDOWN && !printEvents && !dryRun;
    options.input.syntax.frontMatterByDefault |= writesMarkdown;
    DroppedMarkup dropped =
        writesMarkdown ? new DroppedMarkup(console, pipeline.parser(null, null)) : null;
    BrokenLinkReporter brokenLinks = new BrokenLinkReporter(console);
    LeftOutMetadataReporter leftOut = new LeftOutMetadataReporter(console);
    boolean keepsMetadata = printEvents || format == Format.MARKDOWN;
    Parser.Builder builder =
        pipeline.parser(
            rejectBrokenLinks ? brokenLinks : null,
            keepsMetadata ? null : leftOut::metadataBelowTop);
    Parser parser = (printEvents ? builder.sourceSpans(true) : builder).build();
    EventFilter filter = pipeline.filter();
    EventsWriter output = output(pipeline, parser);
    try {
      Destination.write(
          dryRun ? null : outputFile,
          console,
          out -> {
            for (MarkdownSource source : options.input.sources(files)) {
              brokenLinks.enter(source);
              leftOut.enter(source);
              DroppedMarkup.Copy copy = dropped == null ? null : new DroppedMarkup.Copy();
              source.parse(
                  parser,
                  console,
                  out,
                  copy == null ? OutputStream.nullOutputStream() : copy,
                  events -> output.write(source, events.through(filter), out));
              if (dropped != null && copy != null) {
                out.flush();
                dropped.check(source, copy);
              }
            }
            if (dropped != null) {
              dropped.finish();
            }
            brokenLinks.failIfAny();
          });
    } catch (Destination.PipeClosed closed) {
      brokenLinks.failIfAny();
    }
  }

  private EventsWriter output(Pipeline pipeline, Parser parser) {
    HtmlRenderer html = pipeline.renderer();
    if (dryRun) {
      return (source, events, out) -> events.forEachRemaining(event -> {});
    } else if (printEvents) {
      return (source, events, out) ->
          EventJson.write(events, files.size() > 1 ? source.name() : null, out);
    }
    return switch (format) {
      case HTML -> (source, events, out) -> html.render(events, out);
      case MARKDOWN ->
          (source, events, out) ->
              MarkdownRenderer.of(parser.extensions()).render(events, out.asText());
      case TEXT ->
          (source, events, out) -> PlainTextRenderer.standard().render(events, out.asText());
    };
  }
}
