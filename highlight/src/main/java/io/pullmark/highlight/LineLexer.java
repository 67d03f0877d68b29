package io.pullmark.highlight;

import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Drives a lexer through a block one line at a time, as an editor would. */
final class LineLexer {
  private final TokenMaker lexer;

  /** The type of the last token, by which a lexer knows that a comment or string is still open. */
  private int state = TokenTypes.NULL;

  LineLexer(TokenMaker lexer) {
    this.lexer = lexer;
  }

  /** Paints the code; throws if the lexer's tokens don't fit it. */
  void paint(String code, Canvas canvas) {
    for (int start = 0; start < code.length(); ) {
      int newline = code.indexOf('\n', start);
      int end = newline < 0 ? code.length() : newline;
      int textEnd = end > start && code.charAt(end - 1) == '\r' ? end - 1 : end;
      paintLine(code.substring(start, textEnd).toCharArray(), start, canvas);
      start = end + 1;
    }
  }

  private void paintLine(char[] line, int lineStart, Canvas canvas) {
    Token token = lexer.getTokenList(new Segment(line, 0, line.length), state, 0);
    // Even with an empty token between any two chars, only a cycle could be longer than this.
    int tokensLeft = 2 * line.length + 4;
    for (; token != null; token = token.getNextToken()) {
      if (--tokensLeft < 0) {
        throw new IllegalStateException("the lexer's tokens never end");
      }
      state = token.getType();
      if (token.isPaintable()) {
        int start = token.getOffset();
        if (start < 0 || start > line.length) {
          throw new IllegalStateException("the lexer's token starts outside its line");
        }
        // Whatever length the lexer claims, a token ends with its line.
        int end = Math.min(token.getEndOffset(), line.length);
        canvas.paint(lineStart + start, lineStart + end, Style.of(token.getType()));
      }
    }
  }
}
