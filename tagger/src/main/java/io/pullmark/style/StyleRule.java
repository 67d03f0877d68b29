package io.pullmark.style;

import java.util.Objects;

/**
 * Something to point out in prose.
 *
 * @param id its name, of lower-case letters, digits and hyphens
 * @param level whether it is a fault
 * @param message what to tell the writer
 * @param pattern the words that it is about
 */
public record StyleRule(String id, Level level, String message, WordPattern pattern) {
  /** How much a finding matters. */
  public enum Level {
    /** Fine in itself, but worth seeing when there are many. */
    HIGHLIGHT,
    /** Usually worth rewriting. */
    WARNING
  }

  /**
   * Checks the components.
   *
   * @throws IllegalArgumentException if the id has other chars
   */
  public StyleRule {
    if (!id.matches("[a-z0-9-]+")) {
      throw new IllegalArgumentException("a rule's id has only a to z, digits and hyphens: " + id);
    }
    Objects.requireNonNull(level, "level");
    Objects.requireNonNull(message, "message");
    Objects.requireNonNull(pattern, "pattern");
  }
}
