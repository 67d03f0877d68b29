package io.pullmark.highlight;

import io.pullmark.html.Highlighter;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Colours code in many languages, most with RSyntaxTextArea's lexers. Give it to {@link
 * io.pullmark.html.HtmlConfig.Builder#highlighter}, and put {@link #stylesheet()} in the page. It
 * is immutable and thread-safe, and needs no display.
 */
public final class CodeHighlighter implements Highlighter {
  private static final CodeHighlighter STANDARD = new CodeHighlighter(Map.of());

  private final Map<String, Highlighter> registered;

  private CodeHighlighter(Map<String, Highlighter> registered) {
    this.registered = registered;
  }

  /** {@return the highlighter for the built-in languages} */
  public static CodeHighlighter standard() {
    return STANDARD;
  }

  /**
   * {@return a highlighter that also knows a language of yours} It takes the place of any language
   * that had one of its names.
   *
   * @param highlighter a {@link RegexHighlighter} or any other; it gets the whole info word
   * @param name what follows the opening fence, in any letter case
   * @param aliases other names
   * @throws IllegalArgumentException if a name is empty, or has other chars than letters, digits
   *     and {@code +#-_}
   */
  public CodeHighlighter withLanguage(Highlighter highlighter, String name, String... aliases) {
    Objects.requireNonNull(highlighter, "highlighter");
    Map<String, Highlighter> more = new HashMap<>(registered);
    more.put(checkedName(name), highlighter);
    for (String alias : aliases) {
      more.put(checkedName(alias), highlighter);
    }
    return new CodeHighlighter(more);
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
    SortedSet<String> names = new TreeSet<>(Languages.names());
    names.addAll(registered.keySet());
    return Collections.unmodifiableSortedSet(names);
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
    Highlighter own = registered.get(Languages.nameIn(language));
    if (own != null) {
      return own.highlight(language, code);
    }
    Language found = Languages.find(language);
    return found == null ? List.of() : found.highlight(code);
  }

  private static String checkedName(String name) {
    String key = Languages.nameIn(name);
    if (key.isEmpty() || !key.equals(name.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(
          "a language's name is made of letters, digits and +#-_, unlike \"" + name + "\"");
    }
    return key;
  }
}
