package io.pullmark.text;

/**
 * Tells TeX from the prose, prices, shell code and escaped brackets that can stand between the same
 * delimiters. Each method takes the range between an opener and its closer.
 */
public final class Formulas {
  /** Letters in a row that are more likely a word than a product of variables. */
  private static final int WORD_LENGTH = 3;

  private Formulas() {}

  static boolean fitsSingleDollars(char[] chars, int start, int end) {
    if (Chars.isWhitespace(chars[start])
        || Chars.isWhitespace(chars[end - 1])
        || holdsOtherMarkup(chars, start, end)) {
      return false;
    }
    char first = chars[start];
    char last = chars[end - 1];
    boolean escapedLast = end - start > 1 && chars[end - 2] == '\\';
    if (!canOpenInline(chars, start - 1)
        || (end - start > 1 && ")],;:!?%/*@#&".indexOf(first) >= 0)
        || (!escapedLast && "([/_".indexOf(last) >= 0)
        || (chars[end - 2] == '.' && (last == '*' || last == '+')) // The end of a pattern.
        || (end - start == 1 && ",.:;|'".indexOf(first) >= 0)) {
      return false;
    }
    boolean tex = hasTexSign(chars, start, end);
    char next = chars[end + 1];
    boolean endsInOperand = Character.isLetterOrDigit(last) || last == '}' || last == ')';
    if (Chars.isAsciiLetterOrDigit(next)
        || next == '{'
        || (next == '(' && !(tex && endsInOperand))) {
      // The closer could open a variable or a price itself, as in $a/$b. But $n$th is maths.
      return clingsToWords(chars, start)
          || (endsInOperand
              && (Character.isLowerCase(next) || next == '(')
              && first != '{'
              && !hasWord(chars, start, end, WORD_LENGTH));
    }
    return tex || !readsAsPriceOrName(chars, start, end);
  }

  /** After a price or a variable's name, a word before any TeX is prose: "$5 or maybe 6$". */
  public static boolean readsAsPriceOrName(char[] chars, int start, int end) {
    boolean named = Chars.isDigit(chars[start]) || lettersEnd(chars, start) - start >= WORD_LENGTH;
    int tex = firstTexSign(chars, start, end);
    return named && hasWord(chars, firstSpace(chars, start, tex), tex, 2);
  }

  /** Returns whether the dollar at a position can open inline maths, by what stands before it. */
  public static boolean canOpenInline(char[] chars, int dollar) {
    int before = Chars.codePointBefore(chars, dollar);
    return !Chars.isAsciiLetterOrDigit(before) || clingsToWords(chars, dollar + 1);
  }

  /** One that starts a line is meant as maths. Elsewhere {@code $$} may be a price or a process. */
  static boolean fitsDoubleDollars(char[] chars, int start, int end) {
    boolean startsLine = start == 2 || chars[start - 3] == '\n';
    if (Chars.skipWhitespace(chars, start) == end || chars[start] == '$') {
      return false;
    }
    return (startsLine && hasLineEnding(chars, start, end))
        || (!holdsOtherMarkup(chars, start, end)
            && (hasTexSign(chars, start, end)
                || (hasLetterOrDigit(chars, start, end)
                    && (startsLine || !hasWord(chars, firstSpace(chars, start, end), end, 2)))));
  }

  /** Authors escape brackets too: {@code \[notes\]}, {@code \[1\]} and {@code \(see above\)}. */
  static boolean fitsBrackets(char[] chars, int start, int end) {
    boolean square = chars[start - 1] == '[';
    if (Chars.skipWhitespace(chars, start) == end) {
      return false;
    } else if (chars[start] == '\n') {
      return true;
    } else if (holdsOtherMarkup(chars, start, end) || (square && chars[end + 2] == '(')) {
      return false;
    } else if (hasTexSign(chars, start, end)) {
      return true;
    }
    boolean padded = Chars.isWhitespace(chars[start]) && Chars.isWhitespace(chars[end - 1]);
    if (square) {
      return !hasWord(chars, start, end, padded ? WORD_LENGTH : 2)
          && (padded ? hasLetterOrDigit(chars, start, end) : hasWord(chars, start, end, 1));
    }
    return hasLetterOrDigit(chars, start, end) && !hasLowerCaseWord(chars, start, end, padded);
  }

  /** As in {@code H$_2$O}, {@code m$^2$} and {@code 3$\times$4}. */
  private static boolean clingsToWords(char[] chars, int start) {
    return chars[start] == '^'
        || (chars[start] == '_' && (Chars.isDigit(chars[start + 1]) || chars[start + 1] == '{'))
        || (chars[start] == '\\' && lettersEnd(chars, start + 1) > start + 2);
  }

  /** Outside braces, backticks, quotes and {@code **} belong to the text around two delimiters. */
  public static boolean holdsOtherMarkup(char[] chars, int start, int end) {
    int braces = 0;
    for (int at = start; at < end; at++) {
      char c = chars[at];
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (c == '\\') {
        at++;
      } else if (braces <= 0
          && (c == '`'
              || c == '"'
              || (c == '\'' && chars[at - 1] == ' ')
              || (c == '*' && at + 1 < end && chars[at + 1] == '*'))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasTexSign(char[] chars, int start, int end) {
    return firstTexSign(chars, start, end) < end;
  }

  /** Finds a command, a script, an operator or a function's argument, or else the end. */
  private static int firstTexSign(char[] chars, int start, int end) {
    for (int at = start; at < end; at++) {
      char c = chars[at];
      boolean afterLetter = at > start && Chars.isAsciiLetter(chars[at - 1]);
      if (c == '\\' && at + 1 < end && !Chars.isAsciiLetter(chars[at + 1])) {
        if ("{},;%".indexOf(chars[++at]) >= 0) {
          return at - 1;
        }
      } else if (c == '\\'
          || c == '^'
          || (c == '_' && lettersEnd(chars, at + 1) - at <= WORD_LENGTH)
          || (c == '(' && afterLetter)
          || (c != '~' && c != '|' && Character.getType(c) == Character.MATH_SYMBOL)) {
        return at;
      }
    }
    return end;
  }

  /** Returns whether some letters stand in a row, other than in a command or within braces. */
  private static boolean hasWord(char[] chars, int start, int end, int length) {
    int braces = 0;
    for (int at = start; at < end; at = Math.max(at + 1, lettersEnd(chars, at))) {
      braces += chars[at] == '{' ? 1 : chars[at] == '}' ? -1 : 0;
      boolean command = chars[at - 1] == '\\';
      if (braces <= 0
          && !command
          && (lettersEnd(chars, at) - at >= length || Cjk.isCjk(chars[at]))) {
        return true;
      }
    }
    return false;
  }

  /** Capitals in a row name points, as in {@code \(ABC\)}. With padding, one word is a product. */
  private static boolean hasLowerCaseWord(char[] chars, int start, int end, boolean padded) {
    int words = 0;
    for (int at = start; at < end; at = Math.max(at + 1, lettersEnd(chars, at))) {
      int wordEnd = lettersEnd(chars, at);
      boolean word = wordEnd - at >= WORD_LENGTH && Character.isLowerCase(chars[wordEnd - 1]);
      words += word ? 1 : Cjk.isCjk(chars[at]) ? 2 : 0;
    }
    return words > (padded ? 1 : 0);
  }

  /** Returns the position of the first whitespace, or the end. */
  private static int firstSpace(char[] chars, int start, int end) {
    int at = start;
    while (at < end && !Chars.isWhitespace(chars[at])) {
      at++;
    }
    return at;
  }

  private static int lettersEnd(char[] chars, int start) {
    int end = start;
    while (Character.isLetter(chars[end])) {
      end++;
    }
    return end;
  }

  private static boolean hasLetterOrDigit(char[] chars, int start, int end) {
    int at = start;
    while (at < end && !Character.isLetterOrDigit(chars[at])) {
      at++;
    }
    return at < end;
  }

  private static boolean hasLineEnding(char[] chars, int start, int end) {
    int at = start;
    while (at < end && chars[at] != '\n') {
      at++;
    }
    return at < end;
  }
}
