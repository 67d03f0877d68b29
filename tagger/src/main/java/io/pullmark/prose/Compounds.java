package io.pullmark.prose;

import static io.pullmark.prose.Letters.isDigit;
import static io.pullmark.prose.Letters.isLetter;
import static io.pullmark.prose.Letters.isWordPart;

/** Which marks the treebank keeps inside a word: e-mail, 3.5, AT&amp;T, U.S., Dr. */
final class Compounds {
  private static final WordList PREFIXES =
      new WordList(
          "e x non mid pre anti re post co over pro multi ex sub semi cross neo counter intra inter vice micro un de mis");

  private static final WordList ABBREVIATIONS =
      new WordList(
          """
          mr mrs ms dr prof st jr sr rev gen lt col capt sgt gov sen rep reps pres inc corp co ltd
          bros dept ave blvd rd mt ft etc vs v cf al approx ext tel attn jan feb aug sep sept oct
          nov dec apr jul mon tue tues thu thur thurs fri ph.d vol pp eq resp
          """);

  /** These are words too, so they need a capital and a number after them. */
  private static final WordList BEFORE_NUMBERS = new WordList("no fig sec mar sat sun wed p ch");

  private Compounds() {}

  /** Returns the end of the word that starts with a letter or a digit, without a final period. */
  static int end(char[] chars, int start) {
    int part = start;
    int end = Letters.skipWordParts(chars, start);
    while (end < chars.length - 2 && isWordPart(chars[end + 1]) && joins(chars, start, part, end)) {
      part = end + 1;
      end = Letters.skipWordParts(chars, part);
    }
    if (end - start == 1 && Character.isUpperCase(chars[start])) {
      return chars[end] == '#'
          ? end + 1
          : chars[end] == '+' && chars[end + 1] == '+' ? end + 2 : end;
    }
    return end;
  }

  /** Returns whether the period at the end of a word belongs to it. */
  static boolean takesPeriod(char[] chars, int start, int end) {
    if (chars[end + 1] == '.' || !isLetter(chars[end - 1])) {
      return false;
    }
    boolean initial =
        end - start == 1 && Character.isUpperCase(chars[start]) && chars[start] != 'I';
    boolean dotted = end - start > 2 && chars[end - 2] == '.' && isLetter(chars[start]);
    return initial
        || dotted
        || ABBREVIATIONS.contains(chars, start, end)
        || (isDigit(chars[end + 2]) && BEFORE_NUMBERS.contains(chars, start, end));
  }

  /** Returns whether the mark at a position, between two parts of words, makes them one. */
  private static boolean joins(char[] chars, int start, int part, int mark) {
    boolean betweenDigits = isDigit(chars[mark - 1]) && isDigit(chars[mark + 1]);
    return switch (chars[mark]) {
      case '\'', '’' -> isLetter(chars[mark + 1]);
      case '_', '@' -> true;
      case '.' -> !lacksSpace(chars, part, mark);
      case ',' -> betweenDigits && Letters.skipDigits(chars, mark + 1) == mark + 4;
      case ':' -> betweenDigits;
      case '/' -> betweenDigits || (mark - start == 1 && isShortForm(chars, start, mark));
      case '&' -> mark - start <= 2 && Letters.skipWordParts(chars, mark + 1) <= mark + 3;
      case '-', '‐', '‑' ->
          betweenDigits
              ? isPhoneOrDate(chars, start, part, mark)
              : PREFIXES.contains(chars, part, mark);
      default -> false;
    };
  }

  /** As in "the end.Then". */
  private static boolean lacksSpace(char[] chars, int part, int period) {
    return period - part > 1
        && Character.isUpperCase(chars[period + 1])
        && !Character.isUpperCase(chars[period + 2])
        && chars[period + 2] != '.';
  }

  /** As in w/o and b/c. */
  private static boolean isShortForm(char[] chars, int start, int slash) {
    return isLetter(chars[start])
        && ((chars[start] | 0x20) == 'w' || !isWordPart(chars[slash + 2]));
  }

  /** A range, such as 10-15 or 1990-1995, is three tokens. */
  private static boolean isPhoneOrDate(char[] chars, int start, int part, int hyphen) {
    int next = Letters.skipDigits(chars, hyphen + 1);
    boolean threeParts =
        (part > start && chars[part - 1] != ':' && chars[part - 1] != ',' && chars[part - 1] != '.')
            || (chars[next] == '-' && isDigit(chars[next + 1]));
    return threeParts || (next - hyphen - 1 == 4 && hyphen - part != 4);
  }
}
