package io.pullmark.highlight;

import io.pullmark.html.Highlighter.Token;
import java.util.List;
import java.util.function.Supplier;
import org.fife.ui.rsyntaxtextarea.TokenMaker;

/**
 * A language, and how to colour it.
 *
 * @param names its name, then its aliases
 */
record Language(List<String> names, Painter painter) {

  /** Returns a language that is left to its lexer; spaces separate the names. */
  static Language of(String names, Supplier<TokenMaker> lexers) {
    return of(names, lexers, List.of());
  }

  static Language of(String names, Supplier<TokenMaker> lexers, List<TouchUp> touchUps) {
    return paintedBy(names, new LexerPainter(lexers, touchUps, ""));
  }

  static Language paintedBy(String names, Painter painter) {
    return new Language(List.of(names.split(" ")), painter);
  }

  List<Token> highlight(String code) {
    try {
      Canvas canvas = new Canvas(code);
      painter.paint(LongLines.blankOut(code), canvas);
      return canvas.tokens();
    } catch (RuntimeException | StackOverflowError | LinkageError lexerFailure) {
      // Plain code is better than no page. Some lexers can't link without AWT's native library.
      return List.of();
    } catch (Error error) {
      // JFlex reports input that no rule matches with a bare Error. Others are not ours to hide.
      if (error.getClass() != Error.class) {
        throw error;
      }
      return List.of();
    }
  }
}
