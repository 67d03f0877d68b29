package io.pullmark.fuzz;

import io.pullmark.cli.CommandRun;
import java.util.regex.Pattern;

/** Any config file renders a document, or gets one line with its place. */
final class ConfigTarget {
  private static final int SAFE = 0;
  private static final String DOCUMENT =
      "[TOC]\n# a\n> HTML \\ruby{b}{c} [d](/docs/e) ![f](img/g) <http://h> <i>\n\n    j\n|k\n|:-\n";

  private ConfigTarget() {}

  static void check(Input input) {
    String file = TemporaryFile.write(input.content()).toString();
    CommandRun run =
        input.chooses(SAFE)
            ? CommandRun.of(DOCUMENT, "--config", file, "--safe")
            : CommandRun.of(DOCUMENT, "--config", file);
    // Valid settings can refuse the document, by a limit or an encoding, or refuse each other.
    CommandChecks.requireSuccessOrError(
        run, Pattern.quote(file) + ":\\d+: |standard input:|--safe makes HTML safe");
  }
}
