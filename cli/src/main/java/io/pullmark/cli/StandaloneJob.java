package io.pullmark.cli;

import io.pullmark.cli.page.Markdown;
import io.pullmark.cli.page.Markdown.Document;
import io.pullmark.cli.page.PageTemplate;
import io.pullmark.cli.page.StandalonePage;
import io.pullmark.cli.support.Console;

/** {@code pullmark --standalone FILE}. It is apart so that other runs load none of its classes. */
record StandaloneJob(RenderCommand flags) {
  void run() {
    PipelineMarkdown.applyDefaults(flags.command, flags.options);
    Pipeline pipeline = flags.pipeline();
    if (flags.files.size() > 1) {
      throw flags.usage("--standalone makes one page of one file; for more, use pullmark build");
    } else if (flags.format != RenderCommand.Format.HTML || flags.printEvents) {
      throw flags.usage("--standalone writes HTML, so it can't go with --to or --events");
    }
    Source source = flags.options.input.sources(flags.files).get(0);
    String html = render(source, pipeline, flags.console);
    if (!flags.dryRun) {
      Destination.write(flags.outputFile, flags.console, out -> out.print(html));
    }
  }

  private String render(Source source, Pipeline pipeline, Console console) {
    PageTemplate template = PageTemplate.of(flags.template);
    Markdown markdown =
        new PipelineMarkdown(pipeline, source.encoding(), flags.rejectBrokenLinks, console);
    Document document = markdown.read(source.path(), source.name());
    document.undefined().forEach(console::report);
    BrokenLinks.failIfAny(document.undefined().size());
    return new StandalonePage(document, source.path(), console::report)
        .render(markdown.htmlConfig(), template);
  }
}
