package io.pullmark.html;

/** Escapes {@code & < > "} into an array. */
final class Escaping {
  /** The length of the longest entity, which is the most that one char can become. */
  static final int MAX_GROWTH = 6;

  /** Has an entry for every char, so that a test is one load with no bounds check. */
  private static final boolean[] ESCAPED = new boolean[Character.MAX_VALUE + 1];

  // By the char that they stand for, of which > is the last.
  private static final char[] ENTITIES = new char[('>' + 1) * MAX_GROWTH];
  private static final byte[] ENTITY_LENGTHS = new byte['>' + 1];

  static {
    define('&', "&amp;");
    define('<', "&lt;");
    define('>', "&gt;");
    define('"', "&quot;");
  }

  private Escaping() {}

  private static void define(char c, String entity) {
    ESCAPED[c] = true;
    entity.getChars(0, entity.length(), ENTITIES, c * MAX_GROWTH);
    ENTITY_LENGTHS[c] = (byte) entity.length();
  }

  /** Returns the position of the first char of a range that must be escaped, or else its end. */
  @SuppressWarnings("ShortCircuitBoolean") // One branch for four chars is the point.
  static int find(char[] chars, int start, int end) {
    int at = start;
    while (at + 4 <= end
        && !(ESCAPED[chars[at]]
            | ESCAPED[chars[at + 1]]
            | ESCAPED[chars[at + 2]]
            | ESCAPED[chars[at + 3]])) {
      at += 4;
    }
    while (at < end && !ESCAPED[chars[at]]) {
      at++;
    }
    return at;
  }

  /** Escapes a range of one array into another, and returns where it ends there. */
  static int copy(char[] source, int start, int end, char[] target, int offset) {
    int shift = offset - start;
    for (int at = copyPlain(source, start, end, target, shift); at < end; ) {
      int after = putEntity(source[at], target, at + shift);
      shift = after - ++at;
      at = copyPlain(source, at, end, target, shift);
    }
    return end + shift;
  }

  /** With one index for both arrays, the JIT checks their bounds once and unrolls the loop. */
  private static int copyPlain(char[] source, int start, int end, char[] target, int shift) {
    int at = start;
    for (; at < end && !ESCAPED[source[at]]; at++) {
      target[at + shift] = source[at];
    }
    return at;
  }

  /** Escapes a string into an array, and returns where it ends there. */
  static int copy(String source, char[] target, int offset) {
    int to = offset;
    for (int at = 0; at < source.length(); at++) {
      to = put(source.charAt(at), target, to);
    }
    return to;
  }

  private static int put(char c, char[] target, int at) {
    if (ESCAPED[c]) {
      return putEntity(c, target, at);
    }
    target[at] = c;
    return at + 1;
  }

  /** It writes the most that any entity takes, so that nothing has to guess which one this is. */
  private static int putEntity(char c, char[] target, int at) {
    int entity = c * MAX_GROWTH;
    for (int i = 0; i < MAX_GROWTH; i++) {
      target[at + i] = ENTITIES[entity + i];
    }
    return at + ENTITY_LENGTHS[c];
  }
}
