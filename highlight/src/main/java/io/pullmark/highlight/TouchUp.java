package io.pullmark.highlight;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Colours something that a lexer misses, outside the strings and comments that it found.
 *
 * @param pattern finds it: in its group if it has one, or else in the whole match. To keep time
 *     linear, it must not fail after reading past the end of a line
 * @param style what it is
 * @param hidden whether the lexer gets spaces instead, because it would lose its way
 */
record TouchUp(Pattern pattern, Style style, boolean hidden) {
  static TouchUp of(Style style, String regex) {
    return new TouchUp(Pattern.compile(regex, Pattern.MULTILINE), style, false);
  }

  TouchUp hiddenFromLexer() {
    return new TouchUp(pattern, style, true);
  }

  void hide(String code, char[] lexerInput) {
    if (hidden) {
      forEachRange(code, (start, end) -> blank(lexerInput, start, end));
    }
  }

  void paint(String code, Canvas canvas) {
    forEachRange(code, (start, end) -> canvas.paintAroundStringsAndComments(start, end, style));
  }

  private void forEachRange(String code, RangeAction action) {
    Matcher match = pattern.matcher(code);
    int group = match.groupCount();
    while (match.find()) {
      if (match.start(group) < match.end(group)) {
        action.accept(match.start(group), match.end(group));
      }
    }
  }

  /** Keeps the line endings, or the lexer could be given a long line after all. */
  private static void blank(char[] chars, int start, int end) {
    for (int at = start; at < end; at++) {
      if (chars[at] != '\n') {
        chars[at] = ' ';
      }
    }
  }

  private interface RangeAction {
    void accept(int start, int end);
  }
}
