package io.pullmark.style;

import io.pullmark.model.PosTag;
import io.pullmark.tagger.Word;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    int match(List<Word> words, int at, IntUnaryOperator rest);
  }

  private final Matcher matcher;

  private WordPattern(Matcher matcher) {
    this.matcher = matcher;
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
            isProse(words, at) && test.test(words.get(at)) ? rest.applyAsInt(at + 1) : NO_MATCH);
  }

  /**
   * {@return a pattern for one of some words, in any letter case and with either apostrophe}
   *
   * @param choices single tokens: "don't" is {@code word("do").then(word("n't"))}
   */
  public static WordPattern word(String... choices) {
    Set<String> plain =
        Stream.of(choices).map(WordPattern::plain).collect(Collectors.toUnmodifiableSet());
    return where(word -> plain.contains(plain(word.text())));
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
                    && isProse(words, at)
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
  int endOfMatch(List<Word> words, int from) {
    return matcher.match(words, from, end -> end);
  }

  private static boolean isProse(List<Word> words, int at) {
    return at < words.size() && words.get(at).kind() == Word.Kind.PROSE;
  }

  private static String plain(String word) {
    return word.replace('’', '\'').toLowerCase(Locale.ROOT);
  }
}
