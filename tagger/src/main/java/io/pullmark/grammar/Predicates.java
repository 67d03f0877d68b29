package io.pullmark.grammar;

import static io.pullmark.grammar.FunctionWords.isFunctionWord;
import static io.pullmark.grammar.SentenceWords.setOf;

import io.pullmark.grammar.Lexicon.Ending;
import java.util.Set;

/** Finds what can follow "it is", and not "its": words that never come to a noun. */
final class Predicates {
  /** They follow "be", and hardly ever a possessive. */
  static final Set<String> WORDS =
      setOf("been here there okay ok gonna able unable unlikely likely up out off like because");

  /** After a possessive, these adjectives need no noun. */
  private static final Set<String> HEADS =
      setOf(
          """
          own best worst most least fullest simplest first last latest every equivalent opposite
          inverse original potential minimum maximum final local content complex negative positive
          dual normal derivative relative representative alternative objective individual total
          native primary secondary remote terminal standard principal initial past future current
          """);

  private Predicates() {}

  static boolean follows(SentenceWords words, int possessive) {
    if ((words.isCapitalised(possessive) && !words.isBoundary(possessive - 1))
        || words.text(possessive).equals("ITS")
        || words.is(possessive - 1, FunctionWords.PREPOSITIONS)
        || words.mayHideAfter(possessive)) {
      return false;
    }
    int at = possessive + 1;
    while (at < possessive + 4 && isDegreeOrAdverb(words, at) && !words.isJoinedToNext(at)) {
      at++;
    }
    if (words.is(possessive + 1, "not") && at > possessive + 1) {
      return true;
    } else if (!words.isAlphabetic(at) || words.isCapitalised(at) || words.isJoinedToNext(at)) {
      return false;
    } else if (isFunctionWord(words, at) || words.is(at, WORDS)) {
      return startsWithFunctionWord(words, at);
    }
    return opensClause(words, possessive) && endsWithoutNoun(words, possessive, at);
  }

  private static boolean isDegreeOrAdverb(SentenceWords words, int at) {
    return (FunctionWords.isAdverb(words, at) && !words.is(at, "likely"))
        || (words.plain(at).matches("more|less|much|most|well|far|both")
            && !words.isBoundary(at + 1)
            && !isFunctionWord(words, at + 1))
        || (words.is(at, "no") && words.is(at + 1, "longer"))
        || (words.is(at, "longer") && words.is(at - 1, "no"));
  }

  /** "Your if statement", "its in and out edges" and "its likely cause" have their nouns. */
  private static boolean startsWithFunctionWord(SentenceWords words, int at) {
    if (words.is(at, FunctionWords.ARTICLES) || words.is(at, "been")) {
      return true;
    } else if (words.is(at, FunctionWords.POSSESSIVES)) {
      return !words.is(at, words.plain(at - 1));
    } else if (words.is(at + 2, "date")) {
      return words.isBoundary(at + 3) || isFunctionWord(words, at + 3); // "Its up to date copy".
    }
    return !FunctionWords.isFiniteVerb(words, at)
        && !words.plain(at).matches("and|or|but")
        && !words.plain(at + 1).matches("and|or|do")
        && (words.isBoundary(at + 1) || words.isNumber(at + 1) || isFunctionWord(words, at + 1));
  }

  private static boolean endsWithoutNoun(SentenceWords words, int possessive, int at) {
    String word = words.plain(at);
    int next = at + 1;
    boolean infinitive = words.is(next, "to") && Lexicon.canBe(words.plain(next + 1), Lexicon.VERB);
    if (word.equals("time") || word.equals("best")) {
      // "Do your best to help" and "take your time to read" have a verb before them.
      // "Its speed and its time to load" has the possessive twice.
      return infinitive
          && !words.is(next + 1, "live")
          && isAfterConjunction(words, possessive)
          && !words.anyBefore(possessive, 5, i -> words.is(i, words.plain(possessive)));
    } else if (word.equals("worth")) {
      return FunctionWords.startsObject(words, next)
          || Lexicon.hasEnding(words.plain(next), Ending.ING);
    } else if (word.equals("welcome") || word.equals("right")) {
      return (words.isBoundary(next) && isAfterConjunction(words, possessive))
          || (word.equals("welcome") && words.is(next, "to"));
    } else if (Lexicon.hasEnding(word, Ending.ING) && !words.is(at, HEADS)) {
      return isProgressive(words, possessive, at);
    }
    boolean adjective =
        Lexicon.isUsually(word, Lexicon.ADJECTIVE)
            || (!Lexicon.knows(word) && word.matches(".{4,}[ai]ble"))
            || (Lexicon.isComparative(word) && !Lexicon.canBeNoun(word));
    if (HEADS.contains(word)
        || !(adjective || Lexicon.hasEnding(word, Ending.ED))
        || Lexicon.isUsually(word, Lexicon.NOUN)) {
      return false;
    }
    return endsPhrase(words, next)
        || (word.matches("called|named")
            && words.isCode(next)
            && !Lexicon.canBeNoun(words.plain(next + 1)))
        || (words.is(next, ",") && words.plain(possessive - 1).matches("once|if|when|unless"))
        || (Lexicon.hasEnding(word, Ending.ED)
            && FunctionWords.isAdverb(words, next)
            && !Lexicon.canBe(words.plain(next), Lexicon.ADJECTIVE)
            && endsPhrase(words, next + 1))
        || (isAfterSubordinator(words, possessive)
            && !words.anyAfter(
                at,
                SentenceWords.REACH,
                i ->
                    mayBeFinite(words, i)
                        || Lexicon.isUsually(Lexicon.base(words.plain(i)), Lexicon.VERB))
            && words.plain(at + 2).matches("[.,]"))
        || (word.equals("done") && words.plain(next).endsWith("ing"))
        || (FunctionWords.isAdverb(words, next) && words.isBoundary(next + 1));
  }

  /** "Your using the API" is a clause, and "your naming of things" a noun. */
  private static boolean isProgressive(SentenceWords words, int possessive, int at) {
    int next = at + 1;
    String word = words.plain(at);
    if (word.equals("being")) {
      return Lexicon.hasEnding(words.plain(next), Ending.ED);
    } else if (FunctionWords.startsObject(words, next)
        || (word.matches("going|trying") && words.is(next, "to"))) {
      return true;
    } else if (words.is(next, "of")
        || (words.isJoinedToNext(next) && words.isProse(next) && !words.isCapitalised(next))) {
      return false;
    }
    // As a subject, "your routing table" would have a verb still to come.
    boolean verbless =
        !words.anyAfter(at, SentenceWords.REACH, i -> mayBeFinite(words, i))
            && !(Lexicon.canBeNoun(words.plain(next))
                && words.anyAfter(
                    next, 5, i -> Lexicon.canBe(Lexicon.base(words.plain(i)), Lexicon.VERB)));
    boolean subject =
        words.is(possessive - 1, FunctionWords.SUBORDINATORS)
            || words.is(possessive - 1, FunctionWords.QUESTION_WORDS)
            || words.is(possessive - 1, "that");
    boolean relative =
        FunctionWords.isTaggedNoun(words, possessive - 1)
            && !Lexicon.canBe(Lexicon.base(words.plain(possessive - 1)), Lexicon.VERB);
    return (subject && verbless && !words.is(next, "("))
        || (word.equals("using") && !isFunctionWord(words, next))
        || (relative && !Lexicon.isUsually(word, Lexicon.NOUN) && endsPhrase(words, next))
        || (!Lexicon.canBeNoun(word)
            && !Lexicon.canBe(word, Lexicon.ADJECTIVE)
            && endsPhrase(words, next))
        || (!Lexicon.isUsually(word, Lexicon.NOUN)
            && words.is(next, "on")
            && !words.isJoinedToNext(next));
  }

  private static boolean mayBeFinite(SentenceWords words, int at) {
    return FunctionWords.isFiniteVerb(words, at) || Lexicon.hasEnding(words.plain(at), Ending.ED);
  }

  /** Tells whether no noun can still come. One can after a comma, a bracket or "and". */
  private static boolean endsPhrase(SentenceWords words, int at) {
    boolean joins = words.plain(at + 1).matches("and|or|but");
    if (words.is(at, ",")) {
      return !joins && (isFunctionWord(words, at + 1) || words.is(at + 1, "then"));
    } else if (words.isBoundary(at)) {
      return words.isProse(at)
          && !words.is(at, "(")
          && (words.spaceAfter(at) || words.plain(at + 1).matches("[)\"”]"));
    }
    return words.is(at, "enough")
        || ((isFunctionWord(words, at)
                || words.plain(at).matches("somewhere|anywhere|elsewhere|here|there"))
            && !words.isJoinedToNext(at)
            && !words.isCapitalised(at)
            && !words.is(at, FunctionWords.AUXILIARIES)
            && !words.is(at, FunctionWords.MODALS)
            && !words.plain(at).matches("and|or|but"));
  }

  /** "Since", "until" and "while" can stand before a noun alone. */
  private static boolean isAfterSubordinator(SentenceWords words, int at) {
    return words.plain(at - 1).matches("because|if|when|unless");
  }

  private static boolean isAfterConjunction(SentenceWords words, int at) {
    return words.isBoundary(at - 1)
        || words.is(at - 1, FunctionWords.SUBORDINATORS)
        || words.plain(at - 1).matches("and|but|so|that|now|then");
  }

  /** After another verb, the possessive starts that verb's object. */
  private static boolean opensClause(SentenceWords words, int at) {
    return !(FunctionWords.isTaggedVerb(words, at - 1)
            || words.plain(at - 1).matches("up|down|out|off"))
        || (OwnedNouns.TAKE_CLAUSE.contains(Lexicon.base(words.plain(at - 1)))
            && !words.is(at - 1, FunctionWords.AUXILIARIES));
  }
}
