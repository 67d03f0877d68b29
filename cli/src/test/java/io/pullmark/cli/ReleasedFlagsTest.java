package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every command to its rows in {@code released-flags.txt}. */
class ReleasedFlagsTest {
  /** With this on its line a command reads all its arguments, names the unknown, and never runs. */
  private static final String UNKNOWN = "--never-a-flag";

  private record Flag(String command, List<String> names, List<String> values) {
    Run parse(String... arguments) {
      List<String> line = new ArrayList<>();
      if (!command.equals("pullmark")) {
        line.add(command);
      }
      line.addAll(
          switch (command) {
            case "lsp" -> List.of();
            case "mv" -> List.of("old", "new");
            default -> List.of("input");
          });
      if (List.of("build", "watch", "train").contains(command) && !names.contains("--output")) {
        line.add("--output=path");
      }
      line.add(UNKNOWN);
      line.addAll(List.of(arguments));
      return Run.of("", line.toArray());
    }
  }

  @TestFactory
  Stream<DynamicTest> everyFlagIsReadAsWhenItWasReleased() {
    return Fixture.text("released-flags.txt")
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> line.split("\\|"))
        .flatMap(
            row ->
                words(row[2]).stream()
                    .map(command -> new Flag(command, words(row[0]), words(row[1]))))
        .map(flag -> dynamicTest(flag.command() + " " + flag.names(), () -> check(flag)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pullmark",
        "build",
        "watch",
        "tag",
        "lint",
        "train",
        "evaluate",
        "rewrite",
        "mv",
        "lsp"
      })
  void everyCommandHasHelpAndAVersion(String command) {
    String usage = command.equals("pullmark") ? "pullmark [" : "pullmark " + command + " ";

    assertThat(ask(command, "--help")).startsWith("Usage: " + usage).isEqualTo(ask(command, "-h"));
    assertThat(ask(command, "--version"))
        .containsPattern("\\d+\\.\\d+\\.\\d+")
        .isEqualTo(ask(command, "-V"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "repeated-word",
        "announcement",
        "future-progressive",
        "passive-voice",
        "weasel-word",
        "abstract-noun",
        "academic-ad-word",
        "ad-word",
        "be-verb",
        "preposition",
        "a-an",
        "double-article",
        "its-its",
        "your-youre",
        "their-theyre",
        "then-than",
        "could-of",
        "verb-form",
        "phrasal-verb",
        "lets"
      })
  void everyReleasedRuleCanBeDisabled(String rule) {
    assertThat(Run.of("", "lint", "--disable", rule + ",be-verb")).isEqualTo(Run.success(""));
  }

  private static void check(Flag flag) {
    for (String name : flag.names()) {
      if (flag.values().isEmpty()) {
        assertAccepted(flag, name);
        assertAccepted(flag, name + "=false");
      } else {
        assertThat(flag.parse(name).err()).as(name).contains("Missing required parameter");
        flag.values().forEach(value -> assertAccepted(flag, name, value));
      }
    }
    if (flag.names().size() > 1) {
      assertThat(ask(flag.command(), "--help"))
          .as("names of one flag")
          .contains(String.join(", ", flag.names()));
    }
  }

  private static void assertAccepted(Flag flag, String... arguments) {
    assertThat(flag.parse(arguments).err())
        .as(flag.command() + " " + String.join(" ", arguments))
        .startsWith("pullmark: Unknown option: '" + UNKNOWN + "' ");
  }

  private static String ask(String command, String flag) {
    Run run = command.equals("pullmark") ? Run.of("", flag) : Run.of("", command, flag);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out();
  }

  private static List<String> words(String cell) {
    return cell.isBlank() ? List.of() : List.of(cell.strip().split(" "));
  }
}
