package io.pullmark.html;

import java.util.List;

/**
 * Colours code blocks; set one with {@link HtmlConfig.Builder#highlighter}. It only says which
 * ranges get which class, and the writer escapes the code, so a highlighter can't harm a page. That
 * of a shared renderer must be thread-safe.
 */
@FunctionalInterface
public interface Highlighter {
  /**
   * A range of code, which is written as a {@code span}.
   *
   * @param start the index of its first char
   * @param end the index after its last char
   * @param cssClass the class of the {@code span}
   */
  record Token(int start, int end, String cssClass) {}

  /**
   * {@return the ranges to colour, in order and without overlap; none for an unknown language}
   *
   * @param language the first word of the block's info string, or the default language
   * @param code the content of the block, each line ended by {@code \n}
   */
  List<Token> highlight(String language, String code);
}
