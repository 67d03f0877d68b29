package io.pullmark.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.cli.CommandRun;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Any template is filled and shows nothing of Java, or gets one line with its place. */
final class TemplateTarget {
  private static final int WITH_TOML = 0;
  private static final String YAML =
      "---\ntitle: T\nauthor: A\ntags: [a, ~, [b], {a: c}]\na: {b: true, c: false}\n---\n## S\n";
  private static final String TOML =
      "+++\nauthor = 2024-01-15\ntags = [1, 2.5, [], {}]\n[a]\nb = ''\n+++\n## S\n";

  /** What Java prints for a class, an array or an object that has no text of its own. */
  private static final Pattern JAVA_OBJECT = Pattern.compile("java\\.(lang|util|time)\\.|\\[B@");

  private TemplateTarget() {}

  static List<Input> seeds() {
    return Stream.of(
            "{{#tags}}{{-index}}{{.}}{{a}}{{^-last}},{{/-last}}{{/tags}}{{tags.0}}{{&a.b}}",
            "{{! a }}\n{{=<% %>=}}\n <%#a%>\n<%b%>\n <%/a%>\n<%$c%>d<%/c%>",
            "{{#author}}{{length}}{{class}}{{bytes}}{{/author}}")
        .map(text -> new Input(0, 0, text.getBytes(UTF_8)))
        .toList();
  }

  static void check(Input input) {
    String file = TemporaryFile.write(input.content()).toString();
    CommandRun run = CommandRun.of(input.chooses(WITH_TOML) ? TOML : YAML, "-t", file);
    CommandChecks.requireSuccessOrError(
        run, Pattern.quote(file) + ":\\d+: |standard input: filling ");
    // A template can spell those words itself, but not without these letters.
    boolean couldSpell = input.text().contains("j") || input.text().contains("@");
    if (!couldSpell && JAVA_OBJECT.matcher(run.out()).find()) {
      throw new AssertionError("a Java object is shown: " + run.out());
    }
  }
}
