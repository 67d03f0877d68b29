package io.pullmark.cli.pipeline;

import io.pullmark.cli.config.ConfigFile;
import io.pullmark.cli.config.ConfigTables;
import io.pullmark.cli.console.CommandException;
import io.pullmark.cli.options.SiteOptions;
import io.pullmark.site.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lays a site's config file over the defaults, and the command line over both. */
public final class SiteLoader {
  private final SiteOptions options;
  private final CommandSpec command;
  private final Path config;

  /** The options without the config file. Each load starts here, so a deleted key is undone. */
  private final Map<OptionSpec, @Nullable Object> withoutConfig = new HashMap<>();

  public SiteLoader(SiteOptions options, CommandSpec command) {
    this.options = options;
    this.command = command;
    this.config =
        Objects.requireNonNullElse(
            options.pipeline.config, options.source.resolve("pullmark.toml"));
    SiteFlags.applyDefaults(command, options.pipeline);
    command.options().forEach(option -> withoutConfig.put(option, option.getValue()));
  }

  public Site load() {
    withoutConfig.forEach((option, value) -> option.setValue(value));
    boolean configured = options.pipeline.config != null || Files.exists(config);
    ConfigTables tables = configured ? ConfigFile.apply(config, command) : ConfigTables.NONE;
    Pipeline pipeline = new Pipeline(options.pipeline, tables);
    Site.Builder site = SiteFlags.toBuilder(pipeline, options.template, options.rejectBrokenLinks);
    Optional.ofNullable(options.title).ifPresent(site::title);
    Optional.ofNullable(options.description).ifPresent(site::description);
    try {
      Optional.ofNullable(options.url).ifPresent(site::url);
    } catch (IllegalArgumentException e) {
      throw new CommandException(String.valueOf(e.getMessage()), e);
    }
    List.of(options.exclude).forEach(site::exclude);
    // A stranger's folder may come with a config file, which must not open up other folders.
    boolean namedByUser =
        options.pipeline.config != null
            || command.commandLine().getParseResult().hasMatchedOption("--include-from");
    if (options.pipeline.safe && options.includeFrom.length > 0 && !namedByUser) {
      throw new CommandException(
          config + ": in safe mode, include-from counts only in a file that --config names");
    }
    for (Path folder : options.includeFrom) {
      if (!Files.isDirectory(folder)) {
        throw new CommandException("cannot include from " + folder + ": no such folder");
      }
      site.includeFrom(folder);
    }
    return site.drafts(options.drafts).addSettingsFile(config).build();
  }
}
