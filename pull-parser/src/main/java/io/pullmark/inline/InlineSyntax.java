package io.pullmark.inline;

import io.pullmark.text.Chars;

/** Which chars the inline parser stops at, and what the delimiters mean. Made once per parser. */
public final class InlineSyntax {
  /** CommonMark's own, and {@code >} and {@code "}, which matter only for escaping. */
  private static final String CORE_CHARS = "\n\\`&<>\"[]*_";

  /** Has an entry for every char, so that the scanning loop has one test and no other branch. */
  private final boolean[] special = new boolean[Character.MAX_VALUE + 1];

  private final String delimiterChars = "*_";
  private final DelimiterRule[] delimiterRules = {Emphasis.ASTERISK, Emphasis.UNDERSCORE};

  public InlineSyntax() {
    special[Chars.END] = true;
    for (int i = 0; i < CORE_CHARS.length(); i++) {
      special[CORE_CHARS.charAt(i)] = true;
    }
  }

  /** Returns the position of the next char that may be markup, or else that of the END. */
  int nextSpecial(char[] chars, int from) {
    boolean[] table = special;
    int at = from;
    while (!table[chars[at]]) {
      at++;
    }
    return at;
  }

  int delimiterRuleCount() {
    return delimiterRules.length;
  }

  /** Returns the index of the rule for a char, or -1 if it is no delimiter. */
  int delimiterRuleIndex(char c) {
    return delimiterChars.indexOf(c);
  }

  DelimiterRule delimiterRule(int index) {
    return delimiterRules[index];
  }
}
