package io.pullmark.event;

/** Checks the chars that tags say they were written with. */
final class Markers {
  private Markers() {}

  static void require(char marker, String allowed) {
    if (allowed.indexOf(marker) < 0) {
      throw new IllegalArgumentException(
          "the marker must be one of " + allowed + ", not '" + marker + "'");
    }
  }
}
