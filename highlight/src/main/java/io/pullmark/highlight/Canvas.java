package io.pullmark.highlight;

import io.pullmark.html.Highlighter.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The style of each char of a block. Tokens are read off it at the end, so they are in order, in
 * range and merged, however it was painted.
 */
final class Canvas {
  private final String code;
  private final Style[] styles;

  Canvas(String code) {
    this.code = code;
    this.styles = new Style[code.length()];
    Arrays.fill(styles, Style.PLAIN);
  }

  void paint(int start, int end, Style style) {
    for (int at = start; at < end; at++) {
      styles[at] = style;
    }
  }

  /** Paints nothing if the range starts within a string or a comment. */
  void paintAroundStringsAndComments(int start, int end, Style style) {
    if (isInStringOrComment(start)) {
      return;
    }
    for (int at = start; at < end; at++) {
      if (!isInStringOrComment(at)) {
        styles[at] = style;
      }
    }
  }

  List<Token> tokens() {
    List<Token> tokens = new ArrayList<>();
    for (int start = 0; start < styles.length; ) {
      int end = endOfRun(start);
      if (styles[start] != Style.PLAIN && !isBlank(start, end)) {
        tokens.add(new Token(start, end, styles[start].cssClass));
      }
      start = end;
    }
    return List.copyOf(tokens);
  }

  private boolean isInStringOrComment(int index) {
    return styles[index] == Style.STRING || styles[index] == Style.COMMENT;
  }

  /** Steps by code points, so that a surrogate pair takes the style of its first half. */
  private int endOfRun(int start) {
    int end = start;
    while (end < styles.length && styles[end] == styles[start]) {
      end += Character.charCount(code.codePointAt(end));
    }
    return end;
  }

  private boolean isBlank(int start, int end) {
    int at = start;
    while (at < end && Character.isWhitespace(code.charAt(at))) {
      at++;
    }
    return at == end;
  }
}
