package io.pullmark.cli.config;

import io.pullmark.cli.console.CommandException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One table of a config file. It gives values by type, and failures that name file, line and key.
 */
final class ConfigTable {
  private final String file;
  private final String prefix;
  private final TomlTable table;

  ConfigTable(String file, String prefix, TomlTable table) {
    this.file = file;
    this.prefix = prefix;
    this.table = table;
  }

  /** Returns the keys in the order in which they are written. */
  List<String> keys() {
    return table.keySet().stream().sorted(Comparator.comparingInt(this::line)).toList();
  }

  /**
   * Fails at the first key that is not one of the known ones, and names the nearest that is.
   *
   * @param elsewhere for each key that belongs in another table, how to write it
   */
  void allowOnly(Collection<String> known, Map<String, String> elsewhere) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        String meant = elsewhere.getOrDefault(key, prefix + SpellingSuggester.nearest(key, known));
        throw failure(key, "is not a setting; did you mean " + meant + "?");
      }
    }
  }

  boolean flag(String key) {
    return value(key, Boolean.class, "true or false");
  }

  String string(String key) {
    return value(key, String.class, "a string in quotes");
  }

  int positive(String key) {
    long number = value(key, Long.class, "a whole number");
    if (number < 1 || number > Integer.MAX_VALUE) {
      throw failure(key, "must be from 1 to " + Integer.MAX_VALUE + ", not " + number);
    }
    return (int) number;
  }

  List<String> strings(String key) {
    List<String> strings = new ArrayList<>();
    for (Object element : value(key, TomlArray.class, "a list of strings").toList()) {
      if (!(element instanceof String string)) {
        throw failure(key, "must be a list of strings, but holds " + describe(element));
      }
      strings.add(string);
    }
    return strings;
  }

  <T> T choice(String key, T[] choices) {
    String word = string(key);
    List<String> words =
        Stream.of(choices).map(choice -> choice.toString().toLowerCase(Locale.ROOT)).toList();
    if (!words.contains(word)) {
      throw failure(
          key,
          "must be one of %s; did you mean \"%s\"?"
              .formatted(String.join(", ", words), SpellingSuggester.nearest(word, words)));
    }
    return choices[words.indexOf(word)];
  }

  boolean has(String key) {
    return table.contains(List.of(key));
  }

  ConfigTable table(String key) {
    TomlTable inner =
        has(key)
            ? value(key, TomlTable.class, "a table, as in [" + prefix + key + "]")
            : Toml.parse("");
    return new ConfigTable(file, prefix + key + ".", inner);
  }

  /** Returns all keys with their values, which must be strings. */
  Map<String, String> asStrings() {
    Map<String, String> strings = new LinkedHashMap<>();
    keys().forEach(key -> strings.put(key, string(key)));
    return strings;
  }

  /** Runs something that checks a key's value, and reports its complaint at that key. */
  <T> T checked(String key, Supplier<T> check) {
    try {
      return check.get();
    } catch (IllegalArgumentException e) {
      throw failure(key, "is not valid: " + e.getMessage());
    }
  }

  CommandException failure(String key, String problem) {
    return new CommandException(file + ":" + line(key) + ": " + prefix + key + " " + problem);
  }

  private int line(String key) {
    return Optional.ofNullable(table.inputPositionOf(List.of(key)))
        .map(TomlPosition::line)
        .orElse(1);
  }

  private <T> T value(String key, Class<T> type, String expected) {
    Object value = Objects.requireNonNull(table.get(List.of(key)));
    if (!type.isInstance(value)) {
      throw failure(key, "must be " + expected + ", not " + describe(value));
    }
    return type.cast(value);
  }

  private static String describe(Object value) {
    if (value instanceof String) {
      return "the string \"" + value + "\"";
    }
    return value instanceof TomlTable
        ? "a table"
        : value instanceof TomlArray ? "a list" : value.toString();
  }
}
