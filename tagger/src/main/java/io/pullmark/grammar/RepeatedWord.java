package io.pullmark.grammar;

import static io.pullmark.grammar.SentenceWords.setOf;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** "The the". */
public final class RepeatedWord {
  /** English doubles these, by its grammar or for effect. */
  private static final Set<String> DOUBLED =
      setOf(
          """
          that had do her very really so no yes many much far long more again ever never now there
          well bye ha blah bla yada etc hey oh knock tick beep chop night win foo bar baz test
          """);

  /** One clause can end with these, and the next begin with them. */
  private static final Set<String> PRONOUNS = setOf("it you this these those one");

  private static final Set<String> CLAUSE_OPENERS =
      setOf("if when once after before while since because as until unless without with for to");
  private static final Set<String> TELLING =
      setOf("tell tells told show shows remind reminds warn warns");
  private static final Set<String> PARTICLES = setOf("in on off out up over");
  private static final Set<String> TAKE_PARTICLE =
      setOf(
          """
          log sign opt check plug zoom fill turn switch toggle build pass type move go carry pull
          bring put kick chime hand lock drop swap
          """);

  private RepeatedWord() {}

  public static Check.@Nullable Match at(SentenceWords words, int at) {
    String word = words.plain(at);
    if (!words.is(at + 1, word) || !words.isAlphabetic(at) || !words.spaceAfter(at)) {
      return null;
    }
    boolean mistake =
        words.standsAlone(at)
            && words.standsAlone(at + 1)
            && !words.mayHideAfter(at)
            && !words.is(at - 1, word)
            && !words.is(at + 2, word)
            && !DOUBLED.contains(word)
            && !isQuoted(words, at)
            && (FunctionWords.isFunctionWord(words, at) || isOrdinaryWordInOneLine(words, at))
            && !isNameOrLabel(words, at)
            && !joinsTwoPhrases(words, at);
    return mistake ? new Check.Match(at + 2, words.text(at)) : null;
  }

  private static boolean isQuoted(SentenceWords words, int at) {
    return words.is(at - 1, FunctionWords.QUOTES) && words.plain(at + 2).matches("[\"”’']");
  }

  /** Lines of code or of a list that lacks its markup often end and start with one word. */
  private static boolean isOrdinaryWordInOneLine(SentenceWords words, int at) {
    return Lexicon.knows(words.plain(at))
        && (!words.endsLine(at) || words.is(at, "be") || words.is(at, "not"));
  }

  private static boolean isNameOrLabel(SentenceWords words, int at) {
    boolean article = words.is(at, FunctionWords.ARTICLES);
    if (words.plain(at).length() == 1) {
      return !words.text(at + 1).matches("a|I") || (words.endsLine(at) && words.isBoundary(at + 2));
    } else if (words.hasMarkupAfter(at)) {
      return words.isCapitalised(at + 1) || !(article || words.is(at, FunctionWords.PREPOSITIONS));
    } else if (words.isCapitalised(at + 1)) {
      return !(at == 0
          && words.text(0).equals(words.text(1))
          && FunctionWords.isFunctionWord(words, 0));
    }
    // "The Message message" and "the OR or AND operator" name a thing, and then say what it is.
    return at > 0 && words.isCapitalised(at) && !article;
  }

  private static boolean joinsTwoPhrases(SentenceWords words, int at) {
    if (words.is(at, PRONOUNS)) {
      boolean object =
          FunctionWords.isTaggedVerb(words, at - 1) || words.is(at - 1, FunctionWords.PREPOSITIONS);
      return words.is(at - 1, TELLING)
          || (object && words.anyBefore(at, SentenceWords.REACH, i -> words.is(i, CLAUSE_OPENERS)));
    } else if (words.is(at, "is") || words.is(at, "was")) {
      return words.anyBefore(at, 5, i -> words.is(i, "what"));
    } else if (words.is(at, "to") && Infinitives.endsPassive(words, at)) {
      return Lexicon.canBe(words.plain(at + 2), Lexicon.VERB);
    } else if (words.is(at, PARTICLES) && followsPhrasalVerb(words, at)) {
      return true;
    }
    return words.is(at, FunctionWords.PREPOSITIONS)
        && !FunctionWords.isTaggedNoun(words, at - 1)
        && !Infinitives.isCertain(words, at)
        && FunctionWords.mayEndRelativeClause(words, at);
  }

  private static boolean followsPhrasalVerb(SentenceWords words, int at) {
    // Only "turn" and its like are often parted from their particle by more than a pronoun.
    int reach = words.is(at, "on") ? 4 : words.is(at - 1, FunctionWords.OBJECTS) ? 2 : 1;
    return words.anyBefore(
        at,
        reach,
        i ->
            TAKE_PARTICLE.contains(Lexicon.base(words.plain(i)))
                && !words.is(i - 1, FunctionWords.ARTICLES));
  }
}
