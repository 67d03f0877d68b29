package io.pullmark.cli.pipeline;

import io.pullmark.Parser;
import io.pullmark.cli.config.ConfigFile;
import io.pullmark.cli.config.ConfigTables;
import io.pullmark.cli.options.InputOptions;
import io.pullmark.cli.options.LintOptions;
import io.pullmark.cli.options.ModelOption;
import io.pullmark.event.LineIndex;
import io.pullmark.filter.Callouts;
import io.pullmark.options.Extension;
import io.pullmark.site.dialect.ContentTabs;
import io.pullmark.site.project.Exclusions;
import io.pullmark.style.Linter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Finds the config file of a folder, and lays the command line over it. */
public final class LintLoader {
  private static final String CONFIG_NAME = "pullmark.toml";

  private final CommandSpec command;
  private final LintOptions options;
  private final InputOptions input;
  private final ModelOption model;

  /** Each load starts from these, so that no config file leaves a trace in the next. */
  private final Map<OptionSpec, @Nullable Object> withoutConfig = new HashMap<>();

  public LintLoader(
      CommandSpec command, LintOptions options, InputOptions input, ModelOption model) {
    this.command = command;
    this.options = options;
    this.input = input;
    this.model = model;
    input.syntax.strictMathByDefault = true;
    SiteFlags.turnOn(command, "--enable-wikilinks", "--enable-admonitions", "--enable-attributes");
    command.options().forEach(option -> withoutConfig.put(option, option.getValue()));
  }

  /** Returns the file that is named, or else the nearest above, up to the top of a repository. */
  public Optional<Path> configFor(Path folder) {
    if (options.config != null) {
      return Optional.of(options.config);
    }
    for (Path each = folder.toAbsolutePath().normalize(); each != null; each = each.getParent()) {
      if (Files.isRegularFile(each.resolve(CONFIG_NAME))) {
        return Optional.of(each.resolve(CONFIG_NAME));
      } else if (Files.exists(each.resolve(".git"))) {
        break;
      }
    }
    return Optional.empty();
  }

  /** GitHub's syntax and front matter are always on: their markup is never prose. */
  public LintSettings load(Optional<Path> config, Consumer<LineIndex.Position> leftOutMetadata) {
    withoutConfig.forEach((option, value) -> option.setValue(value));
    ConfigTables tables =
        config.map(file -> ConfigFile.applyShared(file, command)).orElse(ConfigTables.NONE);
    Parser.Builder parser =
        input.parser().enable(Parser.gfm().extensions()).enable(Extension.FRONT_MATTER);
    if (input.syntax.extensions().contains(Extension.ADMONITIONS)) {
      parser.block('=', ContentTabs::start);
    }
    parser.callbacks(
        new Callouts() {
          @Override
          public void metadataBelowTop(LineIndex.Position position) {
            leftOutMetadata.accept(position);
          }
        });
    Linter.Builder linter = tables.linter().parser(parser.build()).tagger(model.tagger());
    Optional.ofNullable(options.style).ifPresent(linter::style);
    try {
      options.disabled.forEach(linter::disable);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
    }
    Path folder = config.map(file -> file.resolveSibling("")).orElse(Path.of(""));
    return new LintSettings(
        linter.build(),
        input.encoding,
        folder.toAbsolutePath().normalize(),
        new Exclusions(tables.notLinted()));
  }
}
