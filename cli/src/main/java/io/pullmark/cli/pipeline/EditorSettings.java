package io.pullmark.cli.pipeline;

import io.pullmark.cli.options.SiteOptions;
import io.pullmark.site.Site;
import io.pullmark.style.Linter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code lint} and {@code build} would use for a file, read again when the config changes. */
public final class EditorSettings {
  private record Loaded<T>(String config, T value) {}

  private final CommandSpec command;
  private final LintLoader loader;
  private final Map<Optional<Path>, Loaded<LintSettings>> linters = new HashMap<>();
  private final Map<Path, Loaded<Site>> sites = new HashMap<>();

  public EditorSettings(CommandSpec command, LintLoader loader) {
    this.command = command;
    this.loader = loader;
  }

  public Optional<Linter> linterFor(Path file) {
    Optional<Path> config = loader.configFor(file.resolveSibling(""));
    LintSettings settings =
        current(linters, config, config, () -> loader.load(config, position -> {}));
    return settings.excludes(file) ? Optional.empty() : Optional.of(settings.linter());
  }

  public Site siteAt(Path folder) {
    return current(sites, folder, loader.configFor(folder), () -> loadSite(folder));
  }

  /** Gives {@code build} those flags of this command line that it has too. */
  private Site loadSite(Path folder) {
    SiteOptions options = new SiteOptions();
    CommandLine build = new CommandLine(options).setOverwrittenOptionsAllowed(true);
    List<String> arguments = new ArrayList<>(List.of("--output=unused", folder.toString()));
    for (OptionSpec flag : command.commandLine().getParseResult().matchedOptions()) {
      if (build.getCommandSpec().findOption(flag.longestName()) != null) {
        flag.stringValues().forEach(value -> arguments.add(flag.longestName() + "=" + value));
      }
    }
    build.setExpandAtFiles(false).parseArgs(arguments.toArray(String[]::new));
    return new SiteLoader(options, build.getCommandSpec()).load();
  }

  /** A config file is small, so its text is compared, which no clock can mislead. */
  private static <K, T> T current(
      Map<K, Loaded<T>> cache, K key, Optional<Path> config, Supplier<T> load) {
    String text = config.map(EditorSettings::textOf).orElse("");
    return cache
        .compute(
            key,
            (unused, old) ->
                old != null && old.config().equals(text) ? old : new Loaded<>(text, load.get()))
        .value();
  }

  private static String textOf(Path config) {
    try {
      return Files.readString(config);
    } catch (IOException reportedWhenItIsLoaded) {
      return reportedWhenItIsLoaded.toString();
    }
  }
}
