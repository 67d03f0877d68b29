package io.pullmark.fuzz;

import io.pullmark.cli.CommandRun;
import java.util.regex.Pattern;

/** What holds for each run of the command, whatever its files hold. */
final class CommandChecks {
  private CommandChecks() {}

  /**
   * Requires success, or one line that starts with a pattern. An internal error and a lack of
   * memory name no file, so they are findings.
   */
  static void requireSuccessOrError(CommandRun run, String start) {
    Pattern error = Pattern.compile("pullmark: (?:" + start + ")[^\n]*\n");
    if (run.exitCode() != 0 && !error.matcher(run.err()).matches()) {
      throw new AssertionError("not one line that names the place: " + run.err());
    }
  }
}
