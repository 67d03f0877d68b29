package io.pullmark.cli.command;

import io.pullmark.cli.console.Destination;
import io.pullmark.cli.input.LeftOutMetadataReporter;
import io.pullmark.cli.input.MarkdownSource;
import io.pullmark.cli.pipeline.Pipeline;
import io.pullmark.html.LiveHtml;
import java.util.function.Consumer;

/** {@code pullmark --live}: one patch a line, as the text arrives. */
record LiveJob(RenderCommand flags) {
  void run() {
    Pipeline pipeline = flags.pipeline();
    if (flags.files.size() > 1) {
      throw flags.usage("--live follows one text, so it takes at most one file");
    } else if (flags.format != RenderCommand.Format.HTML
        || flags.printEvents
        || flags.dryRun
        || flags.rejectBrokenLinks
        || flags.standalone
        || flags.template != null) {
      throw flags.usage(
          "--live writes patches, so it can't go with --to, -e, -d, -R, -t or --standalone");
    }
    MarkdownSource source = flags.options.input.sources(flags.files).get(0);
    LeftOutMetadataReporter leftOut = new LeftOutMetadataReporter(flags.console);
    leftOut.enter(source);
    LiveHtml live =
        LiveHtml.of(
            pipeline.parser(null, leftOut::metadataBelowTop).build(),
            pipeline.renderer(),
            pipeline.filter());
    Destination.write(
        flags.outputFile,
        flags.console,
        out -> {
          Consumer<String> send =
              patch -> {
                out.print(patch.isEmpty() ? "" : patch + "\n");
                out.flush();
              };
          source.follow(
              flags.console,
              piece -> send.accept(live.append(piece)),
              () -> send.accept(live.finish()));
        });
  }
}
