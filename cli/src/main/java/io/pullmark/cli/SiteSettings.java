package io.pullmark.cli;

import io.pullmark.cli.page.Markdown;
import io.pullmark.cli.page.PageTemplate;
import io.pullmark.cli.site.Settings;
import io.pullmark.cli.site.SettingsSource;
import io.pullmark.cli.support.Console;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lays a site's config file over the defaults, and the command line over both. */
final class SiteSettings implements SettingsSource {
  private final SiteOptions options;
  private final CommandSpec command;
  private final Console console;
  private final Path config;

  /** The options without the config file. Each load starts here, so a deleted key is undone. */
  private final Map<OptionSpec, @Nullable Object> withoutConfig = new HashMap<>();

  SiteSettings(SiteOptions options, CommandSpec command, Console console) {
    this.options = options;
    this.command = command;
    this.console = console;
    this.config =
        Objects.requireNonNullElse(
            options.pipeline.config, options.source.resolve("pullmark.toml"));
    PipelineMarkdown.applyDefaults(command, options.pipeline);
    command.options().forEach(option -> withoutConfig.put(option, option.getValue()));
  }

  @Override
  public Settings load() {
    withoutConfig.forEach((option, value) -> option.setValue(value));
    boolean configured = options.pipeline.config != null || Files.exists(config);
    ConfigTables tables = configured ? ConfigFile.apply(config, command) : ConfigTables.NONE;
    Markdown markdown =
        new PipelineMarkdown(
            new Pipeline(options.pipeline, tables),
            options.pipeline.input.encoding,
            options.rejectBrokenLinks,
            console);
    return new Settings(markdown, PageTemplate.of(options.template), files());
  }

  @Override
  public List<Path> files() {
    return options.template == null ? List.of(config) : List.of(config, options.template);
  }
}
