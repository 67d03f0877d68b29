package io.pullmark.style;

import io.pullmark.Parser;
import io.pullmark.convert.MarkdownRewriter;
import io.pullmark.event.Span;
import io.pullmark.filter.Callouts;
import io.pullmark.grammar.Check;
import io.pullmark.grammar.ForeignLanguages;
import io.pullmark.grammar.SentenceWords;
import io.pullmark.grammar.WordSwaps;
import io.pullmark.markup.DisabledRules;
import io.pullmark.markup.ReadableEvents;
import io.pullmark.markup.TextEdit;
import io.pullmark.markup.TextEditFilter;
import io.pullmark.options.Extension;
import io.pullmark.options.LimitExceededException;
import io.pullmark.style.StyleRule.Level;
import io.pullmark.tagger.Sentence;
import io.pullmark.tagger.Tagger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the prose of a Markdown text, and mends what it can. It reads the text in raw HTML too,
 * passes over template tags and the targets of wikilinks, and obeys comments such as {@code <!--
 * pullmark-disable RULE -->}. Immutable and thread-safe.
 */
public final class Linter {
  /** A set of built-in rules. Each has the same highlights. */
  public enum Style {
    /** Warns of wording that may be worth changing, as {@link StyleChecker#standard} does. */
    ESSAY,
    /** Warns only of what is nearly always a mistake. */
    DOCS
  }

  private static final String WORD_SWAP = "word-swap";

  private static final Parser STANDARD_PARSER =
      Parser.gfm().toBuilder()
          .enable(
              Extension.FRONT_MATTER,
              Extension.WIKILINKS,
              Extension.STRICT_MATH,
              Extension.ADMONITIONS,
              Extension.ATTRIBUTES)
          .callbacks(new Callouts())
          .build();

  private final Parser parser;
  private final Tagger tagger;
  private final boolean readsQuotes;
  private final StyleChecker checker;

  /** For sentences in another language, of which the built-in rules know nothing. */
  private final StyleChecker usersChecker;

  private Linter(Builder builder) {
    parser = builder.parser.toBuilder().sourceSpans(true).build();
    tagger = builder.tagger != null ? builder.tagger : Tagger.english();
    readsQuotes = builder.readsQuotes;
    checker = StyleChecker.of(builder.rules());
    usersChecker =
        StyleChecker.of(
            checker.rules().stream().filter(rule -> builder.own.containsKey(rule.id())).toList());
  }

  /** {@return a builder for the essay style, and the syntax that a site has by default} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return the rules that are on, each at its level; the user's own come first} */
  public List<StyleRule> rules() {
    return checker.rules();
  }

  /** {@return the parser that texts are read with; it gives spans} */
  public Parser parser() {
    return parser;
  }

  /**
   * {@return what the rules find, in the order of the text}
   *
   * @param markdown the text, which the spans refer to
   * @throws LimitExceededException if the text is past one of the parser's limits
   */
  public List<LintFinding> check(String markdown) {
    return check(markdown, checker, usersChecker);
  }

  /**
   * {@return the warnings among what {@link #check} finds} It is quicker, as no highlight is
   * sought.
   *
   * @param markdown the text, which the spans refer to
   * @throws LimitExceededException if the text is past one of the parser's limits
   */
  public List<LintFinding> warnings(String markdown) {
    return check(markdown, warningsOf(checker), warningsOf(usersChecker));
  }

  private static StyleChecker warningsOf(StyleChecker all) {
    return StyleChecker.of(
        all.rules().stream().filter(rule -> rule.level() == Level.WARNING).toList());
  }

  private List<LintFinding> check(String markdown, StyleChecker english, StyleChecker other) {
    DisabledRules disabled = new DisabledRules(markdown);
    Iterator<Sentence> sentences =
        tagger.sentences(
            new ReadableEvents(parser.parse(markdown), markdown, readsQuotes, disabled));
    List<LintFinding> findings = new ArrayList<>();
    while (sentences.hasNext()) {
      SentenceWords words = new SentenceWords(sentences.next().words(), markdown);
      StyleChecker chosen = ForeignLanguages.isAnotherThanEnglish(words) ? other : english;
      chosen.matches(words).forEach(match -> findings.add(finding(markdown, words, match)));
    }
    return findings.stream()
        .filter(finding -> !disabled.covers(finding.rule().id(), finding.span()))
        .sorted(Comparator.comparingLong(finding -> finding.span().start()))
        .toList();
  }

  /**
   * {@return a text with the replacements of some of its findings made, and all else as it was} A
   * finding is passed over if it has no replacement, if it overlaps an earlier one, or if the
   * replacement would take the place of markup.
   *
   * @param markdown the text that was checked
   * @param findings some of what {@link #check} gave for it
   */
  public String fix(String markdown, List<LintFinding> findings) {
    List<TextEdit> edits =
        findings.stream().map(LintFinding::edit).filter(Objects::nonNull).toList();
    return edits.isEmpty()
        ? markdown
        : MarkdownRewriter.of(parser).rewrite(markdown, new TextEditFilter(markdown, edits));
  }

  private static LintFinding finding(String source, SentenceWords words, StyleChecker.Match match) {
    Span last = words.get(match.to() - 1).span();
    Span span = new Span(words.get(match.from()).span().start(), last.end());
    String replacement = match.rule().pattern().replacement(words, match.from());
    TextEdit edit = null;
    if (match.rule().pattern().equals(StandardRules.REPEATED_WORD.pattern())) {
      edit = TextEdit.deletingWords(source, last);
    } else if (replacement != null && !crossesMarkup(words, match)) {
      edit =
          replacement.isEmpty()
              ? TextEdit.deletingWords(source, span)
              : new TextEdit(span, replacement);
    }
    return new LintFinding(
        match.rule(), words.text(match.from(), match.to()), span, replacement, edit);
  }

  private static boolean crossesMarkup(SentenceWords words, StyleChecker.Match match) {
    for (int at = match.from(); at < match.to() - 1; at++) {
      if (words.hasMarkupAfter(at)) {
        return true;
      }
    }
    return false;
  }

  /** Collects the settings of a {@link Linter}. Not thread-safe. */
  public static final class Builder {
    private Style style = Style.ESSAY;
    private Parser parser = STANDARD_PARSER;
    private @Nullable Tagger tagger;
    private boolean readsQuotes = true;
    private final Map<String, StyleRule> own = new LinkedHashMap<>();
    private final Map<String, String> swaps = new LinkedHashMap<>();

    /** An empty level turns a rule off. */
    private final Map<String, Optional<Level>> levels = new HashMap<>();

    private Builder() {}

    /**
     * {@return this builder}
     *
     * @param style the built-in rules that are on unless they are turned off
     */
    public Builder style(Style style) {
      this.style = Objects.requireNonNull(style, "style");
      return this;
    }

    /**
     * {@return this builder}
     *
     * @param parser what reads the texts
     */
    public Builder parser(Parser parser) {
      this.parser = Objects.requireNonNull(parser, "parser");
      return this;
    }

    /**
     * {@return this builder}
     *
     * @param tagger what tags the words, instead of the English one
     */
    public Builder tagger(Tagger tagger) {
      this.tagger = Objects.requireNonNull(tagger, "tagger");
      return this;
    }

    /**
     * {@return this builder}
     *
     * @param read whether block quotes are checked, as they are by default; callouts always are
     */
    public Builder quotes(boolean read) {
      readsQuotes = read;
      return this;
    }

    /**
     * {@return this builder}
     *
     * @param rule a rule of your own
     * @throws IllegalArgumentException if another rule has its id
     */
    public Builder add(StyleRule rule) {
      if (rule.id().equals(WORD_SWAP) || known().anyMatch(other -> other.id().equals(rule.id()))) {
        throw new IllegalArgumentException("there is a rule '" + rule.id() + "' already");
      }
      own.put(rule.id(), rule);
      return this;
    }

    /**
     * {@return this builder}
     *
     * @param rule a rule of your own
     * @param replacement the plain text for all that it matches; the empty string deletes that
     * @throws IllegalArgumentException if another rule has its id
     */
    public Builder add(StyleRule rule, String replacement) {
      Objects.requireNonNull(replacement, "replacement");
      Check replacing =
          (words, at) -> {
            int end = rule.pattern().endOfMatch(words, at);
            return end > at ? words.replace(at, end, replacement) : null;
          };
      return add(new StyleRule(rule.id(), rule.level(), rule.message(), WordPattern.of(replacing)));
    }

    /**
     * {@return this builder} All swaps together are the rule {@code word-swap}.
     *
     * @param phrase the words to avoid, in any letter case
     * @param replacement what to write instead; the empty string deletes them
     * @throws IllegalArgumentException if the phrase is blank
     */
    public Builder swap(String phrase, String replacement) {
      if (WordSwaps.tokensOf(phrase).isEmpty()) {
        throw new IllegalArgumentException("a swap needs words to look for");
      }
      swaps.put(phrase, Objects.requireNonNull(replacement, "replacement"));
      own.putIfAbsent(WORD_SWAP, swapRule());
      return this;
    }

    /**
     * {@return this builder}
     *
     * @param id a rule of either style, which is turned on, or one that has been added
     * @param level its level
     * @throws IllegalArgumentException if no rule has the id
     */
    public Builder level(String id, Level level) {
      return set(id, Optional.of(level));
    }

    /**
     * {@return this builder}
     *
     * @param id a rule of either style, or one that has been added
     * @throws IllegalArgumentException if no rule has the id
     */
    public Builder disable(String id) {
      return set(id, Optional.empty());
    }

    /** {@return the linter} */
    public Linter build() {
      return new Linter(this);
    }

    private Builder set(String id, Optional<Level> level) {
      List<String> ids = known().map(StyleRule::id).toList();
      if (!ids.contains(id) && !id.equals(WORD_SWAP)) {
        throw new IllegalArgumentException(
            "there is no rule '" + id + "'; there are " + String.join(", ", ids));
      }
      levels.put(id, level);
      return this;
    }

    private StyleRule swapRule() {
      return new StyleRule(
          WORD_SWAP,
          Level.WARNING,
          "another wording is preferred",
          WordPattern.of(new WordSwaps(swaps)));
    }

    private Stream<StyleRule> known() {
      return Stream.concat(own.values().stream(), StandardRules.ALL.stream());
    }

    private List<StyleRule> rules() {
      own.computeIfPresent(WORD_SWAP, (id, withFewerSwaps) -> swapRule());
      List<StyleRule> ofStyle = style == Style.DOCS ? StandardRules.DOCS : StandardRules.ESSAY;
      List<StyleRule> rules = new ArrayList<>();
      for (StyleRule rule : known().toList()) {
        boolean on = own.containsKey(rule.id()) || ofStyle.contains(rule);
        levels
            .getOrDefault(rule.id(), on ? Optional.of(rule.level()) : Optional.empty())
            .ifPresent(
                level ->
                    rules.add(new StyleRule(rule.id(), level, rule.message(), rule.pattern())));
      }
      return rules;
    }
  }
}
