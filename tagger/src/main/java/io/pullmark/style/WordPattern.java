package io.pullmark.style;

import io.pullmark.grammar.Check;
import io.pullmark.grammar.SentenceWords;
import io.pullmark.model.PosTag;
import io.pullmark.tagger.Word;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pattern over the words of a sentence, such as {@code word("very").then(tag(PosTag.JJ))}. It
 * matches only prose, never code or other scripts. Every pattern has a bounded length, so matching
 * is linear. Immutable.
 */
public final class WordPattern {
  private static final int NO_MATCH = -1;

  /** Matches at an index, then asks {@code rest} to go on, and tries other ways if it can't. */
  @FunctionalInterface
  private interface Matcher {
    int match(SentenceWords words, int at, IntUnaryOperator rest);
  }

  private final Matcher matcher;

  /** What knows the replacement. A pattern that is built from this one has none. */
  private final @Nullable Check check;

  private WordPattern(Matcher matcher) {
    this(matcher, null);
  }

  private WordPattern(Matcher matcher, @Nullable Check check) {
    this.matcher = matcher;
    this.check = check;
  }

  static WordPattern of(Check check) {
    return new WordPattern(
        (words, at, rest) -> {
          Check.Match match = words.isProse(at) ? check.at(words, at) : null;
          return match == null ? NO_MATCH : rest.applyAsInt(match.end());
        },
        check);
  }

  /**
   * {@return the pattern that a text such as {@code "very|really <JJ*>"} stands for} Spaces part
   * its items. An item is a word, a tag's code in angle brackets, in which a last {@code *} is any
   * ending, or {@code *} for any word. {@code |} parts an item's choices, and a last {@code ?}
   * makes it optional.
   *
   * @param pattern the text
   * @throws IllegalArgumentException if it names no tag of the model's, or could match no words
   */
  public static WordPattern parse(String pattern) {
    return PatternSyntax.parse(pattern);
  }

  /**
   * {@return a pattern for one word that passes a test}
   *
   * @param test the test
   */
  public static WordPattern where(Predicate<? super Word> test) {
    Objects.requireNonNull(test, "test");
    return new WordPattern(
        (words, at, rest) ->
            words.isProse(at) && test.test(words.get(at)) ? rest.applyAsInt(at + 1) : NO_MATCH);
  }

  /**
   * {@return a pattern for one of some words, in any letter case and with either apostrophe}
   *
   * @param choices single tokens: "don't" is {@code word("do").then(word("n't"))}
   */
  public static WordPattern word(String... choices) {
    Set<String> plain =
        Stream.of(choices).map(SentenceWords::plain).collect(Collectors.toUnmodifiableSet());
    return new WordPattern(
        (words, at, rest) ->
            words.isProse(at) && plain.contains(words.plain(at))
                ? rest.applyAsInt(at + 1)
                : NO_MATCH);
  }

  /**
   * {@return a pattern for one word with one of some tags}
   *
   * @param choices the tags
   */
  public static WordPattern tag(PosTag... choices) {
    Set<PosTag> tags = Set.copyOf(List.of(choices));
    return where(word -> tags.contains(word.tag()));
  }

  /** {@return a pattern for one word that is the same as the one before it} */
  public static WordPattern sameAgain() {
    return new WordPattern(
        (words, at, rest) ->
            at > 0
                    && words.isProse(at)
                    && words.get(at).text().equalsIgnoreCase(words.get(at - 1).text())
                ? rest.applyAsInt(at + 1)
                : NO_MATCH);
  }

  /**
   * {@return a pattern for this one followed by another}
   *
   * @param next what must follow
   */
  public WordPattern then(WordPattern next) {
    Objects.requireNonNull(next, "next");
    return new WordPattern(
        (words, at, rest) -> matcher.match(words, at, end -> next.matcher.match(words, end, rest)));
  }

  /**
   * {@return a pattern for this one or, failing that, another}
   *
   * @param other the alternative
   */
  public WordPattern or(WordPattern other) {
    Objects.requireNonNull(other, "other");
    return new WordPattern(
        (words, at, rest) -> {
          int end = matcher.match(words, at, rest);
          return end != NO_MATCH ? end : other.matcher.match(words, at, rest);
        });
  }

  /**
   * {@return a pattern for this one, where another matches too}
   *
   * @param other what must match from the same word on
   */
  public WordPattern and(WordPattern other) {
    Objects.requireNonNull(other, "other");
    return new WordPattern(
        (words, at, rest) ->
            other.endOfMatch(words, at) != NO_MATCH ? matcher.match(words, at, rest) : NO_MATCH);
  }

  /**
   * {@return a pattern for this one, where another doesn't match}
   *
   * @param other what must not match from the same word on
   */
  public WordPattern unless(WordPattern other) {
    Objects.requireNonNull(other, "other");
    return new WordPattern(
        (words, at, rest) ->
            other.endOfMatch(words, at) == NO_MATCH ? matcher.match(words, at, rest) : NO_MATCH);
  }

  /**
   * {@return a pattern for as many of this one as there are, from none up to a limit}
   *
   * @param times the limit; 1 makes this pattern optional
   * @throws IllegalArgumentException if it is negative
   */
  public WordPattern upTo(int times) {
    if (times < 0) {
      throw new IllegalArgumentException("times must be at least 0, not " + times);
    }
    WordPattern nothing = new WordPattern((words, at, rest) -> rest.applyAsInt(at));
    WordPattern repeated = nothing;
    for (int i = 0; i < times; i++) {
      repeated = then(repeated).or(nothing);
    }
    return repeated;
  }

  /** Returns the index after the match that starts at an index, or -1 if none does. */
  int endOfMatch(SentenceWords words, int from) {
    return matcher.match(words, from, end -> end);
  }

  /** Returns what should stand in place of the match that starts at an index, if that is known. */
  @Nullable String replacement(SentenceWords words, int from) {
    Check.Match match = check == null ? null : check.at(words, from);
    return match == null ? null : match.replacement();
  }
}
