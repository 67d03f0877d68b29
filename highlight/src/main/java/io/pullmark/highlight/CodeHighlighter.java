package io.pullmark.highlight;

import io.pullmark.html.Highlighter;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Colours code with RSyntaxTextArea's lexers. Give it to {@link
 * io.pullmark.html.HtmlConfig.Builder#highlighter}, and put {@link #stylesheet()} in the page. It
 * is thread-safe and needs no display.
 */
public final class CodeHighlighter implements Highlighter {
  private static final CodeHighlighter STANDARD = new CodeHighlighter();

  private CodeHighlighter() {}

  /** {@return the highlighter for all {@link #languages()}} */
  public static CodeHighlighter standard() {
    return STANDARD;
  }

  /**
   * {@return the CSS for the tokens' classes and the renderer's line numbers} It is light, or dark
   * where the reader prefers that.
   */
  public String stylesheet() {
    return Stylesheet.CSS;
  }

  /** {@return every name that selects a language, aliases too, in lower case and sorted} */
  public Set<String> languages() {
    return Languages.names();
  }

  /**
   * {@return the ranges to colour; none if the language is unknown or its lexer fails} A line of
   * more than 1,000 chars stays plain.
   *
   * @param language one of {@link #languages()} in any letter case, which options may follow, as in
   *     {@code rust,ignore}, {@code rust{1,3}} or {@code js:file.js}
   * @param code the code, whose lines end in {@code \n} or {@code \r\n}
   */
  @Override
  public List<Token> highlight(String language, String code) {
    Objects.requireNonNull(code, "code");
    Language found = Languages.find(language);
    return found == null ? List.of() : found.highlight(code);
  }
}
