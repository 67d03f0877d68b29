package io.pullmark.cli.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something that the user can mend. Its message is all that is shown. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Failure(String message) {
    super(message);
  }

  public Failure(String message, Throwable cause) {
    super(message, cause);
  }

  public static Failure reading(Object source, IOException cause) {
    return new Failure("cannot read " + source + ": " + reason(cause), cause);
  }

  public static Failure writing(Object target, IOException cause) {
    return new Failure("cannot write " + target + ": " + reason(cause), cause);
  }

  /** For a name that Java garbled as it started, which can't be undone. */
  public static Failure inThisLocale(String name) {
    return new Failure(
        "cannot use the name " + name + " in this locale; set LC_ALL=C.UTF-8, or run bin/pullmark");
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(e.getMessage());
  }
}
