package io.pullmark.grammar;

import java.util.Locale;
import java.util.regex.Pattern;

/** How a word starts when it is spoken. */
enum FirstSound {
  VOWEL,
  CONSONANT,
  /** Speakers differ, as they do on "SQL" and "herb", or the spelling doesn't tell. */
  EITHER;

  private static final Pattern DISPUTED =
      Pattern.compile("herb|histor|homage|hotel|heroic|habitual|uber|ubuntu|unary|sql|ouija|ytt");
  private static final Pattern SILENT_H = Pattern.compile("hour|honest|hono|heir");
  private static final Pattern SOUNDS_Y_OR_W =
      Pattern.compile(
          "eu|ewe|once|one(?!r)|unanim|unidi|unimod|uni(?![nmd])|u[bfklrstv][aeiou]|ukr");
  private static final Pattern SOUNDS_SHORT_U =
      Pattern.compile("un[a-z]{2}|up[a-z]|up$|ul[tc]|um[bl]|ugl|ur[gn]|utt|utm|ush");
  private static final Pattern PRONOUNCEABLE =
      Pattern.compile("(?:[fhlmnrs]|f[lr]|rh|s[chklmnpqtw]|s[chpt]r|spl|sch)[aeiouy]");

  /** The letters whose names start with a vowel, although they are consonants. */
  private static final String NAMED_WITH_VOWEL = "fhlmnrsx";

  static FirstSound of(String word) {
    int end = 1;
    boolean digits = Character.isDigit(word.charAt(0));
    while (end < word.length() && continues(word, end, digits)) {
      end++;
    }
    String part = word.substring(0, end);
    String lower = part.toLowerCase(Locale.ROOT);
    if (digits) {
      return ofNumber(part);
    } else if (lower.charAt(0) < 'a' || lower.charAt(0) > 'z' || starts(DISPUTED, lower)) {
      return EITHER;
    }
    boolean capitals = part.equals(part.toUpperCase(Locale.ROOT));
    return part.length() == 1 || capitals ? ofLetters(lower) : ofWord(lower);
  }

  /**
   * The first part of "mdBook" is "md", and that of "HTTPServer" is "HTTPS", which sounds alike.
   */
  private static boolean continues(String word, int at, boolean digits) {
    char c = word.charAt(at);
    if (digits || !Character.isLetter(c)) {
      return digits && Character.isDigit(c);
    }
    boolean inCapitals = Character.isUpperCase(word.charAt(at - 1));
    return Character.isUpperCase(c) ? inCapitals : at == 1 || !inCapitals;
  }

  private static FirstSound ofNumber(String digits) {
    if (digits.startsWith("11") || digits.startsWith("18")) {
      return digits.length() == 2 ? VOWEL : digits.length() == 3 ? CONSONANT : EITHER;
    }
    return digits.startsWith("8") ? VOWEL : digits.startsWith("0") ? EITHER : CONSONANT;
  }

  /** Capitals may be spelt out or spoken as a word, so only what holds for both is certain. */
  private static FirstSound ofLetters(String letters) {
    char first = letters.charAt(0);
    FirstSound spelt = ("aeio" + NAMED_WITH_VOWEL).indexOf(first) >= 0 ? VOWEL : CONSONANT;
    if (letters.length() > 3 && Lexicon.knows(letters)) {
      return ofWord(letters);
    } else if (first == 'u') {
      return starts(SOUNDS_SHORT_U, letters) ? EITHER : CONSONANT;
    } else if (NAMED_WITH_VOWEL.indexOf(first) >= 0) {
      // Some are read as what they stand for, as "MB" and "LF" are.
      boolean spoken = starts(PRONOUNCEABLE, letters) || letters.startsWith("scs");
      return spoken || letters.length() == 2 ? EITHER : VOWEL;
    }
    return starts(SOUNDS_Y_OR_W, letters) ? EITHER : spelt;
  }

  private static FirstSound ofWord(String word) {
    char first = word.charAt(0);
    if (starts(SILENT_H, word)) {
      return VOWEL;
    } else if (starts(SOUNDS_Y_OR_W, word)) {
      return CONSONANT;
    } else if (first == 'u') {
      return starts(SOUNDS_SHORT_U, word) ? VOWEL : EITHER;
    } else if (NAMED_WITH_VOWEL.indexOf(first) >= 0) {
      boolean spoken = starts(PRONOUNCEABLE, word) && (word.length() > 4 || Lexicon.knows(word));
      return spoken ? CONSONANT : EITHER;
    }
    return "aeio".indexOf(first) >= 0 ? VOWEL : CONSONANT;
  }

  private static boolean starts(Pattern pattern, String word) {
    return pattern.matcher(word).lookingAt();
  }
}
