package io.pullmark.highlight;

import io.pullmark.html.Highlighter.Token;
import java.util.List;

/** Code with its tokens written in, as in {@code «keyword let» n}. */
final class Marked {
  private Marked() {}

  static String of(String language, String code) {
    return of(code, CodeHighlighter.standard().highlight(language, code));
  }

  static String of(String code, List<Token> tokens) {
    StringBuilder marked = new StringBuilder();
    int written = 0;
    for (Token token : tokens) {
      marked.append(code, written, token.start());
      marked.append('«').append(token.cssClass().substring("hl-".length())).append(' ');
      marked.append(code, token.start(), token.end()).append('»');
      written = token.end();
    }
    return marked.append(code, written, code.length()).toString();
  }

  static String unmark(String marked) {
    return marked.replaceAll("«\\w+ |»", "");
  }
}
