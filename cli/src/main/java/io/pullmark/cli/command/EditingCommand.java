package io.pullmark.cli.command;

import io.pullmark.cli.config.ConfigFile;
import io.pullmark.cli.config.ConfigTables;
import io.pullmark.cli.console.Console;
import io.pullmark.cli.options.InputOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** What the commands that change Markdown files share: they read them as a site's pages. */
abstract class EditingCommand extends BaseCommand {
  private static final List<String> ON_BY_DEFAULT =
      List.of("--gfm", "--enable-wikilinks", "--enable-admonitions", "--enable-attributes");

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A TOML file of settings, instead of pullmark.toml. Flags win over it.")
  @Nullable Path config;

  @Mixin InputOptions input = new InputOptions();

  EditingCommand(Console console) {
    super(console);
  }

  /** Applies the defaults, then the config file: the one named, or the first in some folders. */
  final ConfigTables configure(List<Path> folders) {
    input.syntax.frontMatterByDefault = true;
    input.syntax.strictMathByDefault = true;
    for (String flag : ON_BY_DEFAULT) {
      OptionSpec option = command.findOption(flag);
      if (!command.commandLine().getParseResult().hasMatchedOption(option)) {
        option.setValue(true);
      }
    }
    return Optional.ofNullable(config)
        .or(
            () ->
                folders.stream()
                    .map(folder -> folder.resolve("pullmark.toml"))
                    .filter(Files::exists)
                    .findFirst())
        .map(
            file ->
                ConfigFile.apply(
                    file, command, new CommandLine(new BuildCommand(console)).getCommandSpec()))
        .orElse(ConfigTables.NONE);
  }
}
