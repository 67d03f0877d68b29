package io.pullmark.cli.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Reads the commonest command lines: files, {@code --gfm} and {@code --safe}. Setting picocli up
 * takes longer than all else that Java does for a small file.
 */
public final class PlainArguments {
  private PlainArguments() {}

  /** Sets a command up, and returns true; or returns false for any line that picocli must read. */
  public static boolean read(String[] args, RenderCommand command) {
    for (String arg : args) {
      if (arg.equals("--gfm")) {
        command.options.input.syntax.gfm = true;
      } else if (arg.equals("--safe")) {
        command.options.safe = true;
      } else if (arg.startsWith("-") && !arg.equals("-")) {
        return false;
      } else {
        try {
          command.files.add(Path.of(arg));
        } catch (InvalidPathException e) {
          return false;
        }
      }
    }
    return true;
  }
}
