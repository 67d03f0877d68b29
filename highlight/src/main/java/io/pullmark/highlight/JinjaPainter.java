package io.pullmark.highlight;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fife.ui.rsyntaxtextarea.modes.HTMLTokenMaker;

/** Paints Jinja's and Django's tags, and the text around them as HTML. */
final class JinjaPainter {
  /** A tag that never closes runs to the end, so that no search can fail twice. */
  private static final Pattern TAG =
      Pattern.compile(
          "\\{#.*?(?:#\\}|\\z)|\\{%.*?(?:%\\}|\\z)|\\{\\{.*?(?:\\}\\}|\\z)", Pattern.DOTALL);

  /** The HTML lexer sees no tags, whose quotes would end an attribute's value. */
  private static final Painter HTML =
      new LexerPainter(
          HTMLTokenMaker::new, List.of(new TouchUp(TAG, Style.PLAIN, /* hidden= */ true)), "");

  private JinjaPainter() {}

  static void paint(String code, Canvas canvas) {
    HTML.paint(code, canvas);
    for (MatchResult tag : TAG.matcher(code).results().toList()) {
      if (code.startsWith("{#", tag.start())) {
        canvas.paint(tag.start(), tag.end(), Style.COMMENT);
      } else {
        canvas.paint(tag.start(), tag.end(), Style.PLAIN);
        Grammars.JINJA_TAG.paint(code, tag.start(), tag.end(), canvas);
      }
    }
  }
}
