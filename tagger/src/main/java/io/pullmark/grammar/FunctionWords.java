package io.pullmark.grammar;

import static io.pullmark.grammar.SentenceWords.setOf;

import io.pullmark.model.PosTag;
import java.util.Set;

/** The closed classes of English, and the small questions of syntax that several checks ask. */
final class FunctionWords {
  static final Set<String> ARTICLES = setOf("a an the");
  static final Set<String> POSSESSIVES = setOf("my your his its our their");
  static final Set<String> DETERMINERS =
      setOf("a an the my your his her its our their this these those each any some another no all");
  static final Set<String> QUOTES = setOf("\" “ ‘ '");
  static final Set<String> SUBJECTS = setOf("i you he she it we they");
  static final Set<String> OBJECTS =
      setOf("me you him it us them itself yourself themselves something anything everything");
  static final Set<String> MODALS = setOf("can could may might must shall should will would 'll");
  static final Set<String> AUXILIARIES = setOf("is are was were has have had does do did");
  static final Set<String> QUESTION_WORDS =
      setOf("what whatever which whichever who whom whose where when why how");

  /** Those that never start a clause. */
  static final Set<String> PREPOSITIONS =
      setOf(
          """
          of in on at to for from with by into onto about through via within without under over
          between among against across upon toward towards during despite beyond
          """);

  static final Set<String> SUBORDINATORS =
      setOf("if when whenever because while unless until whether once since although though");

  static final Set<String> CONJUNCTIONS =
      setOf(
          "and or but nor so if when because while unless until that whether than as since though");

  /** Those that go between an auxiliary and its verb, besides the ones in -ly. */
  private static final Set<String> ADVERBS =
      setOf(
          """
          not n't also just still always never often now already then even sometimes again very
          quite too so rather almost instead therefore thus ever perhaps maybe somewhat indeed
          """);

  private static final Set<String> RELATIVES = setOf("what whatever which whichever who whom");
  private static final int MOST_ADVERBS = 3;

  private FunctionWords() {}

  static boolean isFunctionWord(SentenceWords words, int at) {
    String word = words.plain(at);
    return DETERMINERS.contains(word)
        || SUBJECTS.contains(word)
        || OBJECTS.contains(word)
        || MODALS.contains(word)
        || AUXILIARIES.contains(word)
        || QUESTION_WORDS.contains(word)
        || PREPOSITIONS.contains(word)
        || CONJUNCTIONS.contains(word);
  }

  /** Knows the first parts of "ca|n't" and "wo|n't" too. */
  static boolean isModal(SentenceWords words, int at) {
    return words.is(at, MODALS)
        || ((words.is(at, "ca") || words.is(at, "wo")) && words.is(at + 1, "n't"));
  }

  static boolean isAdverb(SentenceWords words, int at) {
    String word = words.plain(at);
    return ADVERBS.contains(word)
        || (word.endsWith("ly")
            && (Lexicon.isUsually(word, Lexicon.ADVERB) || !Lexicon.knows(word)));
  }

  /** Returns the first index from this one on, in steps of 1 or -1, that has no adverb. */
  static int skipAdverbs(SentenceWords words, int from, int step) {
    int at = from;
    while (Math.abs(at - from) < MOST_ADVERBS && isAdverb(words, at)) {
      at += step;
    }
    return at;
  }

  static boolean isFiniteVerb(SentenceWords words, int at) {
    PosTag tag = words.tag(at);
    return words.is(at, AUXILIARIES)
        || isModal(words, at)
        || tag == PosTag.VBZ
        || tag == PosTag.VBP
        || tag == PosTag.VBD;
  }

  static boolean isTaggedNoun(SentenceWords words, int at) {
    return words.tag(at).wordClass() == PosTag.WordClass.NOUN;
  }

  static boolean isTaggedVerb(SentenceWords words, int at) {
    return words.tag(at).wordClass() == PosTag.WordClass.VERB;
  }

  static boolean startsObject(SentenceWords words, int at) {
    return (words.is(at, DETERMINERS) || words.is(at, OBJECTS)) && !words.isJoinedToNext(at);
  }

  /**
   * Tells whether a word may end a relative clause that has lost its object, as "to" does in "the
   * file that you refer to". Anything can follow such a word.
   */
  static boolean mayEndRelativeClause(SentenceWords words, int at) {
    return words.anyBefore(
        at,
        7,
        i -> {
          boolean relative = words.is(i, RELATIVES) || words.is(i, "that");
          if (relative && (words.is(i + 1, SUBJECTS) || words.is(i + 1, DETERMINERS))) {
            return true;
          }
          return (relative && words.isCode(i + 1))
              || (words.is(i, SUBJECTS) && (isTaggedNoun(words, i - 1) || words.is(i - 1, "all")));
        });
  }
}
