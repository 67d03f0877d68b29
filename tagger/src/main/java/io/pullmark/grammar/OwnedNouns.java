package io.pullmark.grammar;

import static io.pullmark.grammar.FunctionWords.isFunctionWord;
import static io.pullmark.grammar.SentenceWords.setOf;

import io.pullmark.grammar.Lexicon.Ending;
import io.pullmark.model.PosTag;
import java.util.Set;

/** Finds what can follow "its", and not "it is": a noun that lacks an article, or an object. */
final class OwnedNouns {
  /** A clause can follow them with no "that". */
  static final Set<String> TAKE_CLAUSE =
      setOf(
          """
          say think know mean ensure assume believe suppose hope guess realize realise notice see
          find show indicate note remember check verify confirm decide feel tell imagine suggest
          imply prove understand learn discover agree admit claim seem appear be bet pretend expect
          determine signal recall forget argue hear suspect doubt promise provided given consider
          """);

  /** They follow "you are" with no article. */
  private static final Set<String> ROLES =
      setOf(
          """
          part home kind sort root admin superuser friends people family right fun history toast
          done set gone nothing none one miles years days minutes steps halfway back way lots
          """);

  /** They follow "it is" with no article, too. */
  private static final Set<String> MASS_NOUNS =
      setOf(
          """
          time worth magic key business practice nonsense garbage overkill work code text data stuff
          luck zero null default standard news money progress thread type memory case platform game
          today tomorrow night morning water music math software hardware information evidence proof
          sugar noise metadata documentation syntax whitespace state input output garbage design
          """);

  private static final int MOST_WORDS = 4;

  private OwnedNouns() {}

  static boolean follows(SentenceWords words, int pronoun) {
    int first = words.is(pronoun + 2, FunctionWords.QUOTES) ? pronoun + 3 : pronoun + 2;
    if (words.is(first, "own") || (words.is(first, "very") && words.is(first + 1, "own"))) {
      return true;
    }
    int noun = first;
    while (noun < first + MOST_WORDS && isModifier(words, noun)) {
      noun++;
    }
    if (isGoverned(words, pronoun)) {
      return (mayBeNoun(words, noun)
              && (noun > first
                  || !words.plain(noun).endsWith("ing")
                  || isPlainNoun(words, noun + 1)))
          || (noun > first && isPlainNoun(words, noun - 1));
    } else if (!mayBeNoun(words, noun)) {
      return false;
    }
    int end = noun;
    while (end < noun + MOST_WORDS && isPlainNoun(words, end + 1)) {
      end++;
    }
    if (isSubjectOfNextVerb(words, pronoun, end)) {
      return true;
    } else if (words.isJoinedToNext(noun) || isPredicateOfCompound(words, noun)) {
      return false;
    } else if (words.is(pronoun, "you")) {
      boolean named =
          noun == first
              && (words.isCode(noun)
                  || (words.isCapitalised(noun)
                      && Lexicon.inflection(words.plain(noun)) == null
                      && !Lexicon.canBe(words.plain(noun), Lexicon.ADJECTIVE)));
      boolean described =
          noun == first
              || (!words.plain(noun - 1).matches(".*(ed|ing)")
                  && !Lexicon.hasEnding(words.plain(noun - 1), Ending.ED));
      return (named && (end > noun || words.isCode(noun)))
          || (described
              && isPlainNoun(words, noun)
              && !words.is(noun, ROLES)
              && !words.is(first, "sure"));
    }
    // "They're functions" is English, and "it's functions" hardly ever.
    boolean counted =
        !words.is(end, ROLES)
            && !words.is(end, MASS_NOUNS)
            && !words.is(noun, ROLES)
            && (words.is(pronoun, "it") || Lexicon.singular(words.plain(end)).isEmpty());
    return noun == first
        && counted
        && (isPlainNoun(words, noun) || (words.isCode(noun) && end > noun));
  }

  /** "It's thread safe" and "it's user defined". */
  private static boolean isPredicateOfCompound(SentenceWords words, int noun) {
    String next = words.plain(noun + 1);
    return !words.is(noun - 2, "you")
        && !isFunctionWord(words, noun + 1)
        && (Lexicon.isUsually(next, Lexicon.ADJECTIVE) || Lexicon.hasEnding(next, Ending.ED));
  }

  /** "Whether it's code is unclear" and "it's likely users will" have a verb that isn't its own. */
  private static boolean isSubjectOfNextVerb(SentenceWords words, int pronoun, int end) {
    String first = words.plain(pronoun + 2);
    return (words.is(end + 1, FunctionWords.AUXILIARIES) || FunctionWords.isModal(words, end + 1))
        && !words.anyBefore(
            pronoun, 2, i -> words.is(i, "whether") || words.is(i, FunctionWords.QUESTION_WORDS))
        && !first.matches("possible|clear|important|true|sure|obvious|certain|.*ing")
        && !Lexicon.hasEnding(first, Ending.ED);
  }

  /** Tells whether the word before wants an object, and can't take a clause. */
  private static boolean isGoverned(SentenceWords words, int pronoun) {
    int before = pronoun - 1;
    String word = words.plain(before);
    if (words.isJoinedToPrevious(before) || word.equals("like")) {
      return false;
    } else if (words.is(before, FunctionWords.PREPOSITIONS)
        || word.matches("inside|outside|including|plus")) {
      return true;
    } else if (words.plain(pronoun + 2).endsWith("ing") && !words.isBoundary(before - 1)) {
      return false; // "The environment you're running it in" has a noun that could be a verb.
    }
    boolean verb =
        (FunctionWords.isTaggedVerb(words, before) && words.tag(before) != PosTag.VBN)
            || Lexicon.isUsually(word, Lexicon.VERB)
            || (Lexicon.canBe(word, Lexicon.VERB)
                && (words.is(before - 1, "to") || words.is(before - 1, FunctionWords.MODALS)));
    boolean imperative =
        words.isBoundary(before - 1)
            || words.is(before - 1, "to")
            || words.is(before - 1, FunctionWords.MODALS);
    // "If the value changes it's `null`" only lacks a comma.
    boolean endsClause =
        words.anyBefore(before, SentenceWords.REACH, i -> words.is(i, FunctionWords.SUBORDINATORS));
    boolean nounPhrase =
        isPlainNoun(words, pronoun + 2)
            || (isPlainNoun(words, pronoun + 3) && !words.plain(pronoun + 2).endsWith("ing"));
    if (!verb
        || FunctionWords.isModal(words, before)
        || (endsClause && !nounPhrase)
        || (words.is(pronoun + 2, "time") && words.is(pronoun + 3, "to"))) {
      return false;
    }
    return (!TAKE_CLAUSE.contains(Lexicon.base(word)) && !TAKE_CLAUSE.contains(word))
        || (imperative
            && word.matches("see|check|show|find|verify")
            && isPlainNoun(words, pronoun + 2));
  }

  private static boolean isModifier(SentenceWords words, int at) {
    String word = words.plain(at);
    return isContentWord(words, at)
        && (Lexicon.isUsually(word, Lexicon.ADJECTIVE)
            || (Lexicon.hasEnding(word, Ending.ED) && !Lexicon.isUsually(word, Lexicon.NOUN))
            || word.equals("most"));
  }

  private static boolean isContentWord(SentenceWords words, int at) {
    return !isFunctionWord(words, at)
        && !FunctionWords.isAdverb(words, at)
        && !words.is(at, Predicates.WORDS);
  }

  private static boolean mayBeNoun(SentenceWords words, int at) {
    String word = words.plain(at);
    return words.isCode(at)
        || (words.isAlphabetic(at)
            && isContentWord(words, at)
            && (Lexicon.canBeNoun(word) || !Lexicon.knows(word)));
  }

  /** Tells whether a word is a common noun that won't be read as an adjective or a participle. */
  private static boolean isPlainNoun(SentenceWords words, int at) {
    String word = words.plain(at);
    boolean noun =
        Lexicon.isUsually(word, Lexicon.NOUN)
            || (Lexicon.canBeNoun(word)
                && !Lexicon.canBe(word, Lexicon.ADJECTIVE)
                && !Lexicon.isUsually(word, Lexicon.ADVERB));
    return noun
        && isContentWord(words, at)
        && !words.isCapitalised(at)
        && !word.endsWith("ing")
        && !Lexicon.isComparative(word)
        && !Lexicon.hasEnding(word, Ending.ED)
        && !WrongVerbForm.ALSO_PARTICIPLES.contains(word);
  }
}
