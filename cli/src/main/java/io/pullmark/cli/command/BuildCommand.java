package io.pullmark.cli.command;

import io.pullmark.cli.console.Console;
import io.pullmark.cli.format.SiteReportPrinter;
import io.pullmark.cli.options.SiteOptions;
import io.pullmark.cli.pipeline.SiteLoader;
import io.pullmark.site.Site;
import io.pullmark.site.SiteReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pullmark build SRC -o OUT}. */
@Command(name = "build", description = "Builds a folder of Markdown into a static site.")
public final class BuildCommand extends BaseCommand {
  @Option(names = "--strict", description = "Fail if a link, an anchor or an include is broken.")
  boolean strict;

  @Mixin SiteOptions options = new SiteOptions();

  public BuildCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    Site site = new SiteLoader(options, command).load();
    SiteReport report;
    try (SiteReportPrinter printer = new SiteReportPrinter(console, console.isTerminal())) {
      report = site.build(options.source, options.out, printer);
    }
    boolean linksCount = strict || options.rejectBrokenLinks;
    if (report.hasErrors() || (linksCount && SiteReportPrinter.brokenLinks(report) > 0)) {
      markFailed();
    }
  }
}
