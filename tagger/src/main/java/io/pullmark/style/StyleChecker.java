package io.pullmark.style;

import io.pullmark.event.EventFilter;
import io.pullmark.event.Tag;
import io.pullmark.grammar.SentenceWords;
import io.pullmark.tagger.Sentence;
import io.pullmark.tagger.Tagger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Applies {@link StyleRule}s to tagged sentences. Immutable and thread-safe. To check a whole text,
 * with what its markup and comments say, use a {@link Linter}.
 */
public final class StyleChecker {
  private static final StyleChecker STANDARD = new StyleChecker(StandardRules.ESSAY);

  /**
   * The {@code mark} around a word that a rule matched. Its classes name the level and the rule, as
   * in {@code style-warning style-passive-voice}, and its title is the rule's message.
   *
   * @param rule the rule
   */
  public record Mark(StyleRule rule) implements Tag.Custom {
    @Override
    public String element() {
      return "mark";
    }

    @Override
    public Map<String, String> attributes() {
      Map<String, String> attributes = new LinkedHashMap<>();
      attributes.put(
          "class", "style-" + rule.level().name().toLowerCase(Locale.ROOT) + " style-" + rule.id());
      attributes.put("title", rule.message());
      return attributes;
    }
  }

  record Match(StyleRule rule, int from, int to) {}

  private final List<StyleRule> rules;

  private StyleChecker(List<StyleRule> rules) {
    this.rules = List.copyOf(rules);
  }

  /** {@return a checker with the built-in warnings and highlights} */
  public static StyleChecker standard() {
    return STANDARD;
  }

  /**
   * {@return a checker with the given rules}
   *
   * @param rules the rules; where two match a word, the earlier one marks it
   */
  public static StyleChecker of(List<StyleRule> rules) {
    return new StyleChecker(rules);
  }

  /** {@return the rules, in an unmodifiable list} */
  public List<StyleRule> rules() {
    return rules;
  }

  /**
   * {@return this checker with one more rule}
   *
   * @param rule the rule, which goes before the others
   */
  public StyleChecker with(StyleRule rule) {
    return of(Stream.concat(Stream.of(rule), rules.stream()).toList());
  }

  /**
   * {@return this checker without some rules}
   *
   * @param ids their ids
   * @throws IllegalArgumentException if one is the id of no rule
   */
  public StyleChecker without(String... ids) {
    List<String> known = rules.stream().map(StyleRule::id).toList();
    for (String id : ids) {
      if (!known.contains(id)) {
        throw new IllegalArgumentException(
            "there is no rule '" + id + "'; there are " + String.join(", ", known));
      }
    }
    return of(rules.stream().filter(rule -> !List.of(ids).contains(rule.id())).toList());
  }

  /**
   * {@return what the rules find in a sentence, in the order of the text}
   *
   * @param sentence as a {@link Tagger} gives it
   */
  public List<Finding> check(Sentence sentence) {
    return matches(new SentenceWords(sentence.words(), null)).stream()
        .sorted(Comparator.comparingInt(Match::from))
        .map(
            match -> {
              Sentence part = new Sentence(sentence.words().subList(match.from(), match.to()));
              return new Finding(match.rule(), part.text(), part.span());
            })
        .toList();
  }

  /**
   * {@return a filter that wraps each word that a rule matches in a {@link Mark}}
   *
   * @param tagger what tags the words
   */
  public EventFilter marking(Tagger tagger) {
    return tagger.marking(this::marks);
  }

  private Map<Integer, Mark> marks(Sentence sentence) {
    Map<Integer, Mark> marks = new HashMap<>();
    for (Match match : matches(new SentenceWords(sentence.words(), null))) {
      for (int word = match.from(); word < match.to(); word++) {
        marks.putIfAbsent(word, new Mark(match.rule()));
      }
    }
    return marks;
  }

  /** The matches of one rule don't overlap. */
  List<Match> matches(SentenceWords words) {
    List<Match> matches = new ArrayList<>();
    for (StyleRule rule : rules) {
      for (int at = 0; at < words.size(); ) {
        int end = rule.pattern().endOfMatch(words, at);
        if (end > at) {
          matches.add(new Match(rule, at, end));
        }
        at = Math.max(end, at + 1);
      }
    }
    return matches;
  }
}
