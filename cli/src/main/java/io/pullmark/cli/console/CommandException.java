package io.pullmark.cli.console;

import io.pullmark.site.diagnostic.IoReasons;
import java.io.IOException;

/** Something that the user can mend. Its message is all that is shown. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CommandException(String message) {
    super(message);
  }

  public CommandException(String message, Throwable cause) {
    super(message, cause);
  }

  public static CommandException reading(Object source, IOException cause) {
    return new CommandException("cannot read " + source + ": " + IoReasons.of(cause), cause);
  }

  public static CommandException writing(Object target, IOException cause) {
    return new CommandException("cannot write " + target + ": " + IoReasons.of(cause), cause);
  }

  /** For a name that Java garbled as it started, which can't be undone. */
  public static CommandException inThisLocale(String name) {
    return new CommandException(
        "cannot use the name " + name + " in this locale; set LC_ALL=C.UTF-8, or run bin/pullmark");
  }
}
