package io.pullmark.cli.config;

import io.pullmark.cli.console.CommandException;
import io.pullmark.cli.options.InputOptions;
import io.pullmark.cli.options.SiteOptions;
import io.pullmark.site.data.DataException;
import io.pullmark.site.data.TomlReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tomlj.TomlTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads a config file. Its top-level keys are the long flags, so the two can't drift apart. */
public final class ConfigFile {
  /** The version of the format. A file that names none has the first. */
  private static final int VERSION = 1;

  /** Flags that say what one run does, and not how documents are rendered. */
  private static final Set<String> NOT_SETTINGS =
      Set.of(
          "config",
          "output",
          "events",
          "dry-run",
          "write",
          "check",
          "root",
          "standalone",
          "live",
          "live-script",
          "poll",
          "serve",
          "port",
          "help",
          "version");

  /** Settings that only some commands have. The others pass over them, so one file serves all. */
  private static final List<String> OF_SOME_COMMANDS =
      List.of("to", "strict", "title", "description", "url", "drafts", "exclude", "include-from");

  private ConfigFile() {}

  /**
   * Sets the command's options that its command line left alone, and returns the other settings.
   */
  public static ConfigTables apply(Path file, CommandSpec command) {
    return apply(file, command, command);
  }

  /** Does the same for a command with few settings, and passes over those of a fuller one. */
  public static ConfigTables apply(Path file, CommandSpec command, CommandSpec fuller) {
    return apply(file, command, settingsOf(command), fuller);
  }

  /** Takes only the keys that a command shares with a site. Its others are in {@code [lint]}. */
  public static ConfigTables applyShared(Path file, CommandSpec command) {
    CommandSpec site = CommandSpec.forAnnotatedObject(new SiteOptions());
    Map<String, OptionSpec> options = settingsOf(command);
    options.keySet().retainAll(settingsOf(site).keySet());
    return apply(file, command, options, site);
  }

  private static ConfigTables apply(
      Path file, CommandSpec command, Map<String, OptionSpec> options, CommandSpec fuller) {
    ConfigTable root = new ConfigTable(file.toString(), "", parse(file));
    if (root.has("version") && root.positive("version") > VERSION) {
      throw root.failure(
          "version", "is newer than this Pullmark, which reads up to version " + VERSION);
    }
    Set<String> known = new LinkedHashSet<>(options.keySet());
    known.addAll(settingsOf(fuller).keySet());
    known.add("version");
    known.addAll(OF_SOME_COMMANDS);
    known.addAll(TomlTables.KEYS);
    Map<String, String> inTables = new HashMap<>(spelt(LintTable.KEYS, "lint.%s"));
    inTables.putAll(spelt(HtmlTable.keys(), "html.%s"));
    root.allowOnly(known, inTables);
    root.table("html").allowOnly(HtmlTable.keys(), spelt(known, "%s, above the first table"));
    options.forEach(
        (key, option) -> {
          if (root.has(key)) {
            Object value = read(file, root, key, option.type());
            if (!command.commandLine().getParseResult().hasMatchedOption(option)) {
              option.setValue(value);
            }
          }
        });
    return new TomlTables(root);
  }

  private static Map<String, String> spelt(Collection<String> keys, String form) {
    return keys.stream().collect(Collectors.toMap(key -> key, form::formatted));
  }

  private static Map<String, OptionSpec> settingsOf(CommandSpec command) {
    Map<String, OptionSpec> options = new LinkedHashMap<>();
    for (OptionSpec option : command.options()) {
      options.put(option.longestName().substring("--".length()), option);
    }
    options.keySet().removeAll(NOT_SETTINGS);
    return options;
  }

  private static Object read(Path file, ConfigTable root, String key, Class<?> type) {
    if (type == Path.class) {
      return root.checked(key, () -> file.resolveSibling(root.string(key)));
    } else if (type == Path[].class) {
      return root.checked(
          key, () -> root.strings(key).stream().map(file::resolveSibling).toArray(Path[]::new));
    } else if (type == String[].class) {
      return root.strings(key).toArray(String[]::new);
    } else if (type == boolean.class || type == Boolean.class) {
      return root.flag(key);
    } else if (type == int.class) {
      return root.positive(key);
    } else if (type.isEnum()) {
      return root.choice(key, type.getEnumConstants());
    } else if (type == Charset.class) {
      try {
        return new InputOptions.Encoding().convert(root.string(key));
      } catch (TypeConversionException e) {
        throw root.failure(key, "is not valid: " + e.getMessage());
      }
    }
    return root.string(key);
  }

  private static TomlTable parse(Path file) {
    try {
      String text = Files.readString(file);
      return TomlReader.readTrusted(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (DataException e) {
      throw new CommandException(file + ":" + e.line() + ": " + e.getMessage(), e);
    } catch (CharacterCodingException e) {
      throw new CommandException(file + ": TOML must be UTF-8; save the file as that", e);
    } catch (IOException e) {
      throw CommandException.reading(file, e);
    }
  }
}
