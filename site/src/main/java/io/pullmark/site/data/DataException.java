package io.pullmark.site.data;

/** YAML or TOML that can't be read. The message can follow "is", as "not valid TOML: …" can. */
public final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  DataException(int line, String problem) {
    super(problem);
    this.line = line;
  }

  /** Returns the line of the YAML or TOML, from 1. */
  public int line() {
    return line;
  }
}
