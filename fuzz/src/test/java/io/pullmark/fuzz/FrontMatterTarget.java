package io.pullmark.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.cli.CommandRun;
import java.util.List;

/** Any front matter fills a template and stays text, or gets one line with its place. */
final class FrontMatterTarget {
  private static final int AS_TOML = 0;
  private static final byte[] TEMPLATE =
      "{{title}} {{lang}} {{a.b}} {{tags.0}} {{#tags}}{{.}}{{a}}{{#b}}{{.}}{{/b}}{{/tags}} {{^a}}{{b}}{{/a}}"
          .getBytes(UTF_8);

  private FrontMatterTarget() {}

  static List<Input> seeds() {
    return List.of(
        seed(0, "title: A <b>\ntags: [a, ~, {b: 'c'}]\na:\n  b: \"d\\u00e9\"\n"),
        seed(0, "a: &a {b: true}\nb: &b [*a, *a]\ntags:\n-\t<<: *b\n  ? [c]\n  : !!str 1\n"),
        seed(0, "title:\t|-\n  a\tb\nlang: >\n  c\n\n  d\n# e\n"),
        seed(1 << AS_TOML, "title = 'A <b>'\ntags = [1, 2.5, {b = \"c\\n\"}]\n[a]\nb = true\n"),
        seed(1 << AS_TOML, "a.b = 2024-01-15T13:55:26-04:00\n[[tags]]\nb = \"\"\"\nc\"\"\"\n"));
  }

  static void check(Input input) {
    String fence = input.chooses(AS_TOML) ? "+++\n" : "---\n";
    String template = TemporaryFile.write(TEMPLATE).toString();
    // Safe mode reads no images, should the content close the fence and go on as Markdown.
    CommandRun run = CommandRun.of(fence + input.text() + "\n" + fence, "--safe", "-t", template);
    CommandChecks.requireSuccessOrError(run, "standard input:\\d+:|standard input: filling ");
    if (run.out().contains("<")) {
      throw new AssertionError("a value became markup: " + run.out());
    }
  }

  private static Input seed(int choices, String text) {
    return new Input(0, choices, text.getBytes(UTF_8));
  }
}
