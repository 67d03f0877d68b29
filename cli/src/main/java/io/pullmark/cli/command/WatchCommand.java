package io.pullmark.cli.command;

import io.pullmark.cli.console.Console;
import io.pullmark.cli.format.SiteReportPrinter;
import io.pullmark.cli.options.SiteOptions;
import io.pullmark.cli.pipeline.SiteLoader;
import io.pullmark.site.SiteWatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pullmark watch SRC -o OUT}. */
@Command(name = "watch", description = "Builds a site, and keeps it up to date as you edit.")
public final class WatchCommand extends BaseCommand {
  private static final int DEFAULT_PORT = 8000;
  private static final int MAX_PORT = 65_535;

  @Option(names = "--serve", description = "Serve the site on this machine, and reload browsers.")
  boolean serve;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port (default: " + DEFAULT_PORT + "; 0 for any). Implies --serve.")
  @Nullable Integer port;

  @Option(names = "--poll", description = "Look for changes, on mounts that send no events.")
  boolean poll;

  @Mixin SiteOptions options = new SiteOptions();

  public WatchCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    if (port != null && (port < 0 || port > MAX_PORT)) {
      throw usage("--port must be from 0 to " + MAX_PORT + ", not " + port);
    }
    SiteWatch.Builder builder =
        SiteWatch.builder(new SiteLoader(options, command)::load).poll(poll);
    if (serve || port != null) {
      builder.serve(port == null ? DEFAULT_PORT : port);
    }
    try (SiteReportPrinter printer = new SiteReportPrinter(console, console.isTerminal());
        SiteWatch watch = builder.listener(printer).start(options.source, options.out)) {
      String served = watch.previewUri().map(uri -> ", serving at " + uri).orElse("");
      console.print("Watching " + options.source + served + " (Ctrl-C stops)\n");
      watch.await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
