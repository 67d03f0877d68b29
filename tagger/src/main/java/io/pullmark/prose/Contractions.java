package io.pullmark.prose;

/** Where the treebank cuts one written word in two: ca|n't, it|'s, gon|na, 5|pm. */
final class Contractions {
  private static final WordList CLITICS = new WordList("s m d ll re ve");

  // By the length of their second part. Those without an apostrophe are no other word.
  private static final WordList ENDS_IN_THREE = new WordList("cannot");
  private static final WordList ENDS_IN_TWO =
      new WordList(
          """
          gonna wanna gotta outta dont cant wont didnt doesnt isnt arent aint wasnt werent havent
          hasnt couldnt wouldnt shouldnt ive youre theyre youve
          """);
  private static final WordList ENDS_IN_ONE = new WordList("im thats whats theres hes shes");

  private static final WordList UNITS =
      new WordList(
          "am pm a.m p.m k m b bn mm cm km ft kg g mg lb lbs oz hz mph min mins hr hrs yr yrs ms kb mb gb x");

  private Contractions() {}

  /** Returns where the second part of a word of letters alone starts, or else its end. */
  static int cutInLetters(char[] chars, int start, int end) {
    if (!mayEndContraction(chars, start, end)) {
      return end;
    } else if (ENDS_IN_TWO.contains(chars, start, end)) {
      return end - 2;
    } else if (ENDS_IN_ONE.contains(chars, start, end)) {
      return end - 1;
    }
    return ENDS_IN_THREE.contains(chars, start, end) ? end - 3 : end;
  }

  /** Returns where the last part of any word starts, or else its end. */
  static int cut(char[] chars, int start, int end) {
    for (int at = end - 2; at > start && at >= end - 3; at--) {
      if (Letters.isApostrophe(chars[at])) {
        return cutAtApostrophe(chars, start, at, end);
      }
    }
    if (!Letters.isDigit(chars[start])) {
      return cutInLetters(chars, start, end);
    }
    int unit = start;
    while (unit < end && !Letters.isLetter(chars[unit])) {
      unit++;
    }
    return UNITS.contains(chars, unit, end) ? unit : end;
  }

  /** Returns the end of a clitic that starts at an apostrophe, or else that position. */
  static int cliticEnd(char[] chars, int apostrophe) {
    int end = Letters.skipWordParts(chars, apostrophe + 1);
    return CLITICS.contains(chars, apostrophe + 1, end) ? end : apostrophe;
  }

  private static int cutAtApostrophe(char[] chars, int start, int apostrophe, int end) {
    if (apostrophe - 1 > start
        && apostrophe + 2 == end
        && (chars[apostrophe - 1] | 0x20) == 'n'
        && (chars[end - 1] | 0x20) == 't') {
      return apostrophe - 1;
    }
    boolean decade = Letters.isDigit(chars[start]) && chars[apostrophe - 1] == '0';
    return !decade && CLITICS.contains(chars, apostrophe + 1, end) ? apostrophe : end;
  }

  /** Spares most words the lookups. */
  private static boolean mayEndContraction(char[] chars, int start, int end) {
    if (end - start < 2) {
      return false;
    }
    int before = chars[end - 2] | 0x20;
    return switch (chars[end - 1] | 0x20) {
      case 't' -> before == 'n' || before == 'o';
      case 'e' -> before == 'v' || before == 'r';
      case 's' -> before == 't' || before == 'e';
      case 'a', 'm' -> true;
      default -> false;
    };
  }
}
