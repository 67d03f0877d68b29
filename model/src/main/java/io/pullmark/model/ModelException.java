package io.pullmark.model;

/**
 * A model, treebank or WordNet file is not what it should be. The message is one line that names
 * the file, the line where there is one, and the cause.
 */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ModelException(String file, String cause) {
    super((file + ": " + cause).replaceAll("\\R|\\p{Cntrl}", " "));
  }

  ModelException(String file, int line, String cause) {
    this(file + ":" + line, cause);
  }
}
