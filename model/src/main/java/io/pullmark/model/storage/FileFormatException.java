package io.pullmark.model.storage;

/** A file is malformed. The exported classes pass this on as a {@code ModelException}. */
public final class FileFormatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  FileFormatException(String file, String cause) {
    super(file + ": " + cause);
  }

  public FileFormatException(String file, int line, String cause) {
    this(file + ":" + line, cause);
  }
}
