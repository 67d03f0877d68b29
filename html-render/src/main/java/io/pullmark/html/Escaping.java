package io.pullmark.html;

/** Escapes {@code & < > "} within an array. */
final class Escaping {
  private static final char[][] ENTITIES = new char['>' + 1][];

  /** By how much escaping lengthens each char. Covering all chars spares the loop any branch. */
  private static final byte[] GROWTH = new byte[Character.MAX_VALUE + 1];

  static {
    define('&', "&amp;");
    define('<', "&lt;");
    define('>', "&gt;");
    define('"', "&quot;");
  }

  private Escaping() {}

  /** Returns by how many chars escaping lengthens a range. */
  static int growth(char[] chars, int start, int end) {
    int growth = 0;
    for (int at = start; at < end; at++) {
      growth += GROWTH[chars[at]];
    }
    return growth;
  }

  /** Escapes the range that ends at {@code end}, given its {@link #growth} and room for that. */
  static void widen(char[] chars, int end, int growth) {
    int from = end;
    int to = end + growth;
    while (to > from) {
      char c = chars[--from];
      if (GROWTH[c] == 0) {
        chars[--to] = c;
      } else {
        char[] entity = ENTITIES[c];
        to -= entity.length;
        System.arraycopy(entity, 0, chars, to, entity.length);
      }
    }
  }

  private static void define(char c, String entity) {
    ENTITIES[c] = entity.toCharArray();
    GROWTH[c] = (byte) (entity.length() - 1);
  }
}
