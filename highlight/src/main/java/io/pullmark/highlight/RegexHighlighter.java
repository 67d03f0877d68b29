package io.pullmark.highlight;

import io.pullmark.html.Highlighter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Colours one language by regular expressions. Register it with {@link
 * CodeHighlighter#withLanguage}. It is immutable and thread-safe.
 *
 * <p>At each place in the code, the first rule that matches there wins, and the scan goes on after
 * its match. Where none does, the scan steps over a whole word or else one char, so no rule starts
 * in the middle of a word that others left alone.
 */
public final class RegexHighlighter implements Highlighter {
  private final Language language;

  private RegexHighlighter(List<RulePainter.Rule> rules) {
    this.language = new Language(List.of(), new RulePainter(List.copyOf(rules)));
  }

  /** {@return a builder with no rules} */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * {@return the ranges to colour} A line of more than 1,000 chars stays plain.
   *
   * @param language ignored
   * @param code the code
   */
  @Override
  public List<Token> highlight(String language, String code) {
    return this.language.highlight(Objects.requireNonNull(code, "code"));
  }

  /** Collects the rules of a {@link RegexHighlighter}. It is not thread-safe. */
  public static final class Builder {
    private final List<RulePainter.Rule> rules = new ArrayList<>();

    private Builder() {}

    /**
     * Adds a rule after those that there are.
     *
     * @param cssClass a class of {@link CodeHighlighter#stylesheet()}, such as {@code hl-keyword},
     *     or the empty string to keep the match plain
     * @param regex a {@link java.util.regex.Pattern}, in which {@code ^} and {@code $} match at
     *     each line
     * @return this builder
     * @throws IllegalArgumentException if the class is unknown or the pattern has a mistake
     */
    public Builder rule(String cssClass, String regex) {
      rules.add(RulePainter.rule(Style.ofClass(cssClass), regex));
      return this;
    }

    /** {@return a highlighter with these rules} */
    public RegexHighlighter build() {
      return new RegexHighlighter(rules);
    }
  }
}
