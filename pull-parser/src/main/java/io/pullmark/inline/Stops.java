package io.pullmark.inline;

/** The chars at which the inline parser stops. It is filled once for a parser, then only read. */
final class Stops {
  private static final byte NEVER = 0;
  private static final byte NEAR_URL = 1;
  private static final byte ALWAYS = 2;

  private final byte[] table;

  Stops() {
    this(new byte[Character.MAX_VALUE + 1]);
  }

  private Stops(byte[] table) {
    this.table = table;
  }

  void add(char c) {
    table[c] = ALWAYS;
  }

  /** Adds a dot or a colon, which is so common in prose that its neighbours are asked first. */
  void addPartOfUrl(char c) {
    if (table[c] == NEVER) {
      table[c] = NEAR_URL;
    }
  }

  /** Returns a copy that stops at one more char. */
  Stops with(char c) {
    Stops more = new Stops(table.clone());
    more.add(c);
    return more;
  }

  /** Returns the position of the next stop in a text that ends in one. */
  int next(char[] chars, int from) {
    byte[] stops = table;
    int at = from;
    // The first test can't fail, but the JIT unrolls only a loop that has it.
    while (at < chars.length && stops[chars[at]] == NEVER) {
      at++;
    }
    return at;
  }

  /** Returns whether the stop at a position can be passed over after all. */
  boolean isFalseAlarm(char[] chars, int at) {
    return table[chars[at]] == NEAR_URL && !BareAddresses.mayStartUrl(chars, at);
  }
}
