package io.pullmark.cli.config;

import io.pullmark.style.Linter;
import io.pullmark.style.StyleRule;
import io.pullmark.style.WordPattern;
import java.util.List;
import java.util.Map;

/** Reads the table {@code [lint]}. */
final class LintTable {
  static final List<String> KEYS =
      List.of("style", "exclude", "quotes", "rules", "swaps", "patterns");

  private enum Level {
    OFF,
    HIGHLIGHT,
    WARNING
  }

  private LintTable() {}

  static List<String> excluded(ConfigTable table) {
    return table.has("exclude") ? table.strings("exclude") : List.of();
  }

  static Linter.Builder linter(ConfigTable table) {
    table.allowOnly(KEYS, Map.of());
    Linter.Builder linter = Linter.builder();
    if (table.has("style")) {
      linter.style(table.choice("style", Linter.Style.values()));
    }
    if (table.has("quotes")) {
      linter.quotes(table.flag("quotes"));
    }
    ConfigTable swaps = table.table("swaps");
    for (String phrase : swaps.keys()) {
      swaps.checked(phrase, () -> linter.swap(phrase, swaps.string(phrase)));
    }
    ConfigTable patterns = table.table("patterns");
    patterns.keys().forEach(id -> addPattern(patterns, id, linter));
    ConfigTable rules = table.table("rules");
    rules.keys().forEach(id -> rules.checked(id, () -> setLevel(rules, id, linter)));
    return linter;
  }

  private static void addPattern(ConfigTable patterns, String id, Linter.Builder linter) {
    ConfigTable table = patterns.table(id);
    table.allowOnly(
        List.of("match", "message", "replacement"), Map.of("level", "lint.rules." + id));
    if (!table.has("match") || !table.has("message")) {
      throw patterns.failure(id, "needs a match and a message");
    }
    WordPattern pattern = table.checked("match", () -> WordPattern.parse(table.string("match")));
    patterns.checked(
        id,
        () -> {
          StyleRule rule =
              new StyleRule(id, StyleRule.Level.WARNING, table.string("message"), pattern);
          return table.has("replacement")
              ? linter.add(rule, table.string("replacement"))
              : linter.add(rule);
        });
  }

  private static Linter.Builder setLevel(ConfigTable rules, String id, Linter.Builder linter) {
    return switch (rules.choice(id, Level.values())) {
      case OFF -> linter.disable(id);
      case HIGHLIGHT -> linter.level(id, StyleRule.Level.HIGHLIGHT);
      case WARNING -> linter.level(id, StyleRule.Level.WARNING);
    };
  }
}
