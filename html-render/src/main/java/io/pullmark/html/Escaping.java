package io.pullmark.html;

/** Escapes {@code & < > "} into an array. */
final class Escaping {
  /** The length of the longest entity, which is the most that one char can become. */
  static final int MAX_GROWTH = 6;

  /** Has an entry for every char, so that a test is one load with no bounds check. */
  private static final boolean[] ESCAPED = new boolean[Character.MAX_VALUE + 1];

  static {
    for (char c : "&<>\"".toCharArray()) {
      ESCAPED[c] = true;
    }
  }

  private Escaping() {}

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
    int to = offset;
    for (int at = start; at < end; at++) {
      to = put(source[at], target, to);
    }
    return to;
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

  /** Char by char, since a bulk copy costs more to start than this does in all. */
  private static int putEntity(char c, char[] target, int start) {
    int at = start;
    target[at++] = '&';
    if (c == '"') {
      target[at++] = 'q';
      target[at++] = 'u';
      target[at++] = 'o';
      target[at++] = 't';
    } else if (c == '&') {
      target[at++] = 'a';
      target[at++] = 'm';
      target[at++] = 'p';
    } else {
      target[at++] = c == '<' ? 'l' : 'g';
      target[at++] = 't';
    }
    target[at++] = ';';
    return at;
  }
}
