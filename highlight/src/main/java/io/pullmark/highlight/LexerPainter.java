package io.pullmark.highlight;

import java.util.List;
import java.util.function.Supplier;
import org.fife.ui.rsyntaxtextarea.TokenMaker;

/**
 * Paints with one of RSyntaxTextArea's lexers.
 *
 * @param lexers makes a lexer. Each block gets its own, since lexers keep state
 * @param touchUps what corrects the lexer's work; a later one paints over an earlier one
 * @param opener what starts the language within a page; a block without it is read as if after it
 */
record LexerPainter(Supplier<TokenMaker> lexers, List<TouchUp> touchUps, String opener)
    implements Painter {
  @Override
  public void paint(String code, Canvas canvas) {
    char[] lexerInput = code.toCharArray();
    for (TouchUp touchUp : touchUps) {
      touchUp.hide(code, lexerInput);
    }

    LineLexer lexer = new LineLexer(lexers.get());
    if (!code.contains(opener)) {
      lexer.paint(opener, new Canvas(opener));
    }
    lexer.paint(new String(lexerInput), canvas);

    for (TouchUp touchUp : touchUps) {
      touchUp.paint(code, canvas);
    }
  }
}
