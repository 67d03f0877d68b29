package io.pullmark.site.data;

import java.util.Locale;

/** The bounds on YAML and TOML. Within them, a value is safe to print and to walk by recursion. */
public final class DataLimits {
  static final int MAX_YAML_LENGTH = 1_000_000;

  /** tomlj makes objects for each char of a string, and an exception for each repeated key. */
  static final int MAX_TOML_LENGTH = 250_000;

  /** The tokens that reading TOML may take, counting those that are read again. */
  static final int MAX_TOML_STEPS = 5_000_000;

  /** The levels of lists and maps below the document's own map. */
  public static final int MAX_DEPTH = 100;

  private DataLimits() {}

  static void checkLength(String text, int limit) {
    if (text.length() > limit) {
      throw new DataException(lineAt(text, limit), longerThan(limit));
    }
  }

  static void checkExpandedSize(long size, int line) {
    if (size > MAX_YAML_LENGTH) {
      throw new DataException(line, longerThan(MAX_YAML_LENGTH) + " with its aliases expanded");
    }
  }

  static void checkDepth(int depth, int line) {
    if (depth > MAX_DEPTH) {
      throw new DataException(line, "nested more than " + MAX_DEPTH + " levels deep");
    }
  }

  private static String longerThan(int limit) {
    return String.format(Locale.ROOT, "longer than %,d characters", limit);
  }

  public static int lineAt(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }
}
