package io.pullmark.prose;

/** Tells where a sentence starts, in the places where a period and a capital don't settle it. */
final class SentenceStarts {
  /** These are nobody's surname, and have a capital only at the start of a sentence. */
  private static final WordList OPENERS =
      new WordList(
          """
          a an the this that these those each every some any all both most many its our your their
          my i it we you they he she there here then now next finally first also however otherwise
          instead thus therefore but and or so if when while once after before because although
          unless since as for in on at to by with without from what which why how where please
          note see use run click press select choose open add set make do don check try
          """);

  /** After one of these, a capital letter is a label, as in "plan B", and no initial. */
  private static final WordList LABELLED =
      new WordList(
          """
          plan option appendix annex section figure table step part phase case type class group
          drive column point node vitamin variant version
          """);

  /** Names that keep their lower case at the start of a sentence, and have no other mark. */
  private static final WordList LOWER_CASE_NAMES =
      new WordList(
          "npm npx pnpm pip git curl wget ssh sudo systemd nginx webpack rustc rustup gcc grep tmux");

  /** These often end a sentence. Titles, and those that lead into an example, never do. */
  private static final WordList FINAL_ABBREVIATIONS = new WordList("etc inc corp ltd al jr sr");

  private SentenceStarts() {}

  /** Tells whether a word may start a sentence: it has a capital anywhere, or is a name. */
  static boolean mayStart(char[] chars, int start, int end) {
    if (!Character.isLowerCase(chars[start])) {
      return true;
    }
    for (int at = start + 1; at < end; at++) {
      if (Character.isUpperCase(chars[at])) {
        return true;
      }
    }
    return LOWER_CASE_NAMES.contains(chars, start, end);
  }

  /** Tells whether the period after an initial or an abbreviation is the end of a sentence. */
  static boolean followsAbbreviation(char[] chars, int start, int period, int length) {
    int next = period + 1;
    while (next < length && Letters.isSpace(chars[next])) {
      next++;
    }
    if (next == period + 1) {
      return false;
    }
    boolean letter = period - start == 1 && Character.isUpperCase(chars[start]);
    int end = Letters.skipWordParts(chars, next);
    if (letter && isLabel(chars, start)) {
      return mayStart(chars, next, end) && (end > next || chars[next] == Prose.OPAQUE);
    }
    return (letter || FINAL_ABBREVIATIONS.contains(chars, start, period))
        && Character.isUpperCase(chars[next])
        && (end - next > 1 || chars[end] != '.') // The next initial of "J. A. Smith".
        && OPENERS.contains(chars, next, end);
  }

  private static boolean isLabel(char[] chars, int letter) {
    if (letter < 2) {
      return false;
    }
    if (chars[letter - 1] == '+') { // A key, as in Ctrl+C.
      return true;
    }
    int start = letter - 1;
    while (start > 0 && Letters.isAsciiLetter(chars[start - 1])) {
      start--;
    }
    return chars[letter - 1] == ' ' && LABELLED.contains(chars, start, letter - 1);
  }
}
