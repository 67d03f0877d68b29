package io.pullmark.highlight;

import io.pullmark.html.Highlighter.Token;
import java.util.List;
import java.util.function.Supplier;
import org.fife.ui.rsyntaxtextarea.TokenMaker;

/**
 * A language, and how to colour it.
 *
 * @param names its name, then its aliases
 * @param lexers makes a lexer. Each block gets its own, since lexers keep state
 * @param touchUps what corrects the lexer's work; a later one paints over an earlier one
 * @param opener what starts the language within a page; a block without it is read as if after it
 */
record Language(
    List<String> names, Supplier<TokenMaker> lexers, List<TouchUp> touchUps, String opener) {

  /** Returns a language that is left to its lexer; spaces separate the names. */
  static Language of(String names, Supplier<TokenMaker> lexers) {
    return new Language(List.of(names.split(" ")), lexers, List.of(), "");
  }

  Language with(List<TouchUp> touchUps) {
    return new Language(names, lexers, touchUps, opener);
  }

  Language openedBy(String opener) {
    return new Language(names, lexers, touchUps, opener);
  }

  List<Token> highlight(String code) {
    try {
      return paint(code).tokens();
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

  private Canvas paint(String code) {
    String text = LongLines.blankOut(code);
    char[] lexerInput = text.toCharArray();
    for (TouchUp touchUp : touchUps) {
      touchUp.hide(text, lexerInput);
    }

    Canvas canvas = new Canvas(code);
    LineLexer lexer = new LineLexer(lexers.get());
    if (!code.contains(opener)) {
      lexer.paint(opener, new Canvas(opener));
    }
    lexer.paint(new String(lexerInput), canvas);

    for (TouchUp touchUp : touchUps) {
      touchUp.paint(text, canvas);
    }
    return canvas;
  }
}
