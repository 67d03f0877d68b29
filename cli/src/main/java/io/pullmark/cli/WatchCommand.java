package io.pullmark.cli;

import io.pullmark.cli.serve.PreviewServer;
import io.pullmark.cli.site.Site;
import io.pullmark.cli.support.Console;
import io.pullmark.cli.watch.Watcher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pullmark watch SRC -o OUT}. */
@Command(name = "watch", description = "Builds a site, and keeps it up to date as you edit.")
final class WatchCommand extends BaseCommand {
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

  WatchCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    if (port != null && (port < 0 || port > MAX_PORT)) {
      throw usage("--port must be from 0 to " + MAX_PORT + ", not " + port);
    }
    Site site = new Site(options.source, options.out);
    try (PreviewServer server = server(site);
        Watcher watcher = new Watcher(site, new SiteSettings(options, command, console), console)) {
      watcher.start(poll);
      String served = server == null ? "" : ", serving at " + server.url();
      console.print("Watching " + options.source + served + " (Ctrl-C stops)\n");
      watcher.follow(server == null ? () -> {} : server::reload);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private @Nullable PreviewServer server(Site site) {
    if (port != null) {
      return new PreviewServer(site.out(), port);
    }
    return serve ? new PreviewServer(site.out(), DEFAULT_PORT) : null;
  }
}
