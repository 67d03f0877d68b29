package io.pullmark.model;

import io.pullmark.model.storage.FileFormatException;

/**
 * A model, treebank or WordNet file is not what it should be. The message is one line that names
 * the file, the line where there is one, and the cause.
 */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ModelException(String file, String cause) {
    super(oneLine(file + ": " + cause));
  }

  ModelException(String file, int line, String cause) {
    this(file + ":" + line, cause);
  }

  ModelException(FileFormatException fault) {
    super(oneLine(String.valueOf(fault.getMessage())));
    setStackTrace(fault.getStackTrace());
  }

  private static String oneLine(String message) {
    return message.replaceAll("\\R|\\p{Cntrl}", " ");
  }
}
