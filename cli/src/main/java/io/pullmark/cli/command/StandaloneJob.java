package io.pullmark.cli.command;

import io.pullmark.cli.console.Console;
import io.pullmark.cli.console.Destination;
import io.pullmark.cli.input.BrokenLinkReporter;
import io.pullmark.cli.input.FlagHints;
import io.pullmark.cli.input.MarkdownSource;
import io.pullmark.cli.pipeline.Pipeline;
import io.pullmark.cli.pipeline.SiteFlags;
import io.pullmark.site.Site;
import io.pullmark.site.SiteProblem;
import io.pullmark.site.StandalonePage;
import java.nio.file.Path;

/** {@code pullmark --standalone FILE}. It is apart so that other runs load none of its classes. */
record StandaloneJob(RenderCommand flags) {
  void run() {
    SiteFlags.applyDefaults(flags.command, flags.options);
    Pipeline pipeline = flags.pipeline();
    if (flags.files.size() > 1) {
      throw flags.usage("--standalone makes one page of one file; for more, use pullmark build");
    } else if (flags.format != RenderCommand.Format.HTML || flags.printEvents) {
      throw flags.usage("--standalone writes HTML, so it can't go with --to or --events");
    }
    MarkdownSource source = flags.options.input.sources(flags.files).get(0);
    String html = render(source, pipeline, flags.console);
    if (!flags.dryRun) {
      Destination.write(flags.outputFile, flags.console, out -> out.print(html));
    }
  }

  private String render(MarkdownSource source, Pipeline pipeline, Console console) {
    Site site = SiteFlags.toBuilder(pipeline, flags.template, flags.rejectBrokenLinks).build();
    StandalonePage page = site.standalone(source.text(console), Path.of(source.name()));
    page.problems().forEach(problem -> console.report(FlagHints.describe(problem)));
    BrokenLinkReporter.failIfAny(
        page.problems().stream()
            .filter(problem -> problem.kind() == SiteProblem.Kind.UNDEFINED_REFERENCE)
            .count());
    return page.html();
  }
}
