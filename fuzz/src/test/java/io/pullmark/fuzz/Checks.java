package io.pullmark.fuzz;

import java.util.Objects;

/** The comparison that the targets make. */
final class Checks {
  private Checks() {}

  static void requireSame(String what, Object expected, Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError(what + "\nexpected: " + expected + "\n but was: " + actual);
    }
  }
}
