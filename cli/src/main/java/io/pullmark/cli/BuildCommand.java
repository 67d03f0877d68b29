package io.pullmark.cli;

import io.pullmark.cli.site.Report;
import io.pullmark.cli.site.Reporter;
import io.pullmark.cli.site.Settings;
import io.pullmark.cli.site.Site;
import io.pullmark.cli.support.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pullmark build SRC -o OUT}. */
@Command(name = "build", description = "Builds a folder of Markdown into a static site.")
final class BuildCommand extends BaseCommand {
  @Option(names = "--strict", description = "Fail if a link or an anchor is broken.")
  boolean strict;

  @Mixin SiteOptions options = new SiteOptions();

  BuildCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    Site site = new Site(options.source, options.out);
    Settings settings = new SiteSettings(options, command, console).load();
    Report report =
        new Reporter(console, console.isTerminal())
            .follow(progress -> site.update(settings, progress));
    boolean linksCount = strict || options.rejectBrokenLinks;
    if (!report.errors().isEmpty() || (linksCount && !report.brokenLinks().isEmpty())) {
      markFailed();
    }
  }
}
