package io.pullmark.inline;

/** The chars at which the inline parser stops. It is filled once for a parser, then only read. */
final class Stops {
  private static final int ALL_CHARS = Character.MAX_VALUE + 1;

  private final boolean[] table;

  Stops() {
    this(new boolean[ALL_CHARS]);
  }

  private Stops(boolean[] table) {
    this.table = table;
  }

  void add(char c) {
    table[c] = true;
  }

  /** Returns a copy that stops at one more char. */
  Stops with(char c) {
    Stops more = new Stops(table.clone());
    more.add(c);
    return more;
  }

  /** Returns the position of the next stop in a text that ends in one. */
  int next(char[] chars, int from) {
    boolean[] stops = table;
    // Neither test can fail. With the first, the JIT knows that no lookup is out of bounds, and it
    // unrolls only a loop that has the second.
    if (stops.length < ALL_CHARS) {
      throw new AssertionError();
    }
    int at = from;
    while (at < chars.length && !stops[chars[at]]) {
      at++;
    }
    return at;
  }
}
