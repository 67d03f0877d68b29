package io.pullmark.grammar;

import static io.pullmark.grammar.SentenceWords.setOf;

import io.pullmark.grammar.Lexicon.Ending;
import io.pullmark.grammar.Lexicon.Inflection;
import java.util.Set;

/** Tells the "to" of an infinitive from the preposition, when the word after it is no help. */
final class Infinitives {
  /** "To" after any form of these marks an infinitive. */
  private static final Set<String> VERBS_BEFORE =
      setOf(
          """
          want need try have attempt decide fail wish intend plan forget remember choose refuse tend
          seem hope expect manage ought learn continue begin strive aim happen desire
          """);

  private static final Set<String> WORDS_BEFORE = setOf("how able unable whether supposed sure");

  /** After these it can be a preposition too, as in "useful to readers", but not before -ing. */
  private static final Set<String> OFTEN_BEFORE =
      setOf(
          """
          possible impossible easy easier hard harder difficult necessary useful safe ready free
          likely enough way ways ability allowed required designed meant going like best better time
          convenient helpful good idea option chance opportunity sense needed recommended configured
          what where when place available prompted asked said forced is was were wrong fine okay
          """);

  /** Their object can be followed by an infinitive: "allow users to", "use a flag to". */
  private static final Set<String> VERBS_BEFORE_OBJECT =
      setOf(
          """
          allow enable want require tell ask force cause expect encourage help permit need use press
          click run call configure instruct
          """);

  /** They take the preposition after their object too: "add a step to building". */
  private static final Set<String> VERBS_WITH_PREPOSITION =
      setOf(
          """
          set add apply attach assign bind change commit compare connect contribute convert dedicate
          default devote extend give limit link map move pass point prefer promote graduate migrate
          upgrade downgrade rename reduce restrict return revert send switch update attribute owe
          introduce expose adapt confine tie lend shift turn bring cast copy forward write
          """);

  /** The preposition follows these at once. */
  private static final Set<String> BEFORE_PREPOSITION =
      setOf(
          """
          access addition alternative analogous approach back benefit advantage disadvantage downside
          upside drawback close closer due equal equivalent guide introduction intro key next opposed
          prior reference regard regards respect similar similarly solution subject up down path
          pointer prone specific related belong come correspond go lead refer relate respond resort
          object admit amount adjust accustomed akin barrier obstacle challenge commitment comparable
          compared contrast crucial critical essential vital central fundamental new open identical
          preferable superior inferior resistant vulnerable susceptible sensitive relevant relative
          secret step steps trick art cost aspect side limit limitation exception answer thanks
          transition contribution dedication attention response impediment hurdle road more stick
          suited conducive unique tantamount subsequent previous immune used get in fallback remedy cure call request
          """);

  private static final int MOST_WORDS_OF_OBJECT = 8;

  private Infinitives() {}

  /** Tells whether what comes before a "to" leaves no doubt that a verb must follow. */
  static boolean isCertain(SentenceWords words, int to) {
    int before = words.is(to - 1, "not") ? to - 2 : to - 1;
    return words.is(to, "to")
        && (words.is(before, WORDS_BEFORE)
            || (words.is(before, "order") && words.is(before - 1, "in"))
            || (isFormOf(words, before, VERBS_BEFORE)
                && !words.is(before - 1, FunctionWords.DETERMINERS))
            || (words.is(before, FunctionWords.OBJECTS)
                && isFormOf(words, before - 1, VERBS_BEFORE_OBJECT)));
  }

  /** Tells whether a "to" belongs to a passive before it, as in "is connected to". */
  static boolean endsPassive(SentenceWords words, int to) {
    return Lexicon.hasEnding(words.plain(to - 1), Ending.ED)
        && Lexicon.base(words.plain(to - 2)).equals("be")
        && !words.is(to - 1, "used")
        && (isFormOf(words, to - 1, VERBS_WITH_PREPOSITION)
            || isFormOf(words, to - 1, BEFORE_PREPOSITION));
  }

  /** Tells whether an inflected verb stands where the base of one belongs. */
  static boolean hasWrongForm(SentenceWords words, int to, int verb, Inflection form) {
    String word = words.plain(verb);
    boolean object = startsComplement(words, verb + 1);
    boolean stranded = FunctionWords.mayEndRelativeClause(words, to);
    if (isCertain(words, to)) {
      // "The access that you have to files", and "whoever wants to is welcome".
      boolean noun =
          Lexicon.canBeNoun(word) && !object && words.plain(to - 1).startsWith("ha") && stranded;
      boolean ellipsis =
          words.is(verb, FunctionWords.AUXILIARIES)
              && words.anyBefore(to, 3, i -> words.plain(i).matches("who|whoever|that|what|which"));
      return !noun && !ellipsis;
    }
    boolean likely = isLikely(words, to);
    boolean preposition = !likely && mayBePreposition(words, to);
    if (form.ending() == Ending.ING) {
      boolean noun =
          Lexicon.isUsually(word, Lexicon.NOUN) || Lexicon.isUsually(word, Lexicon.ADJECTIVE);
      boolean range = words.anyEarlier(to, i -> words.is(i, "from"));
      boolean passive = word.equals("being") && Lexicon.hasEnding(words.plain(verb + 1), Ending.ED);
      return likely
          ? object || passive || !noun
          : !preposition
              && !range
              && !followsVerb(words, to)
              && (object || passive)
              && !words.anyBefore(to, 3, i -> words.is(i, BEFORE_PREPOSITION));
    } else if (!likely
        && (followsVerb(words, to)
            || (preposition && stranded && !FunctionWords.isTaggedNoun(words, to - 1)))) {
      return false; // "The value it points to has a name" ends a clause with the preposition.
    } else if (words.is(verb, FunctionWords.AUXILIARIES)) {
      return !words.is(to - 1, BEFORE_PREPOSITION)
          && !(preposition && stranded)
          && !words.anyBefore(to, 7, i -> words.plain(i).matches("what|which|whom?"));
    } else if (form.ending() == Ending.S) {
      boolean usuallyVerb = Lexicon.isUsually(form.base(), Lexicon.VERB);
      return !Lexicon.canBeNoun(word)
          || (object && (!preposition || (usuallyVerb && !words.isCode(verb + 1))))
          || (likely && usuallyVerb && !words.is(to - 1, BEFORE_PREPOSITION));
    }
    // "To named files" and "set to enabled" use a participle as an adjective.
    int next = verb + 1;
    if (FunctionWords.startsObject(words, next) && !words.is(next, "all")) {
      return true;
    }
    boolean modifies =
        !words.isBoundary(next)
            && !FunctionWords.isFunctionWord(words, next)
            && !words.plain(next).matches("up|out");
    return !preposition
        && !Lexicon.isUsually(word, Lexicon.NOUN)
        && !words.plain(next).matches("and|or")
        && (likely
            ? !modifies || !Lexicon.canBe(word, Lexicon.ADJECTIVE)
            : !modifies && !words.is(next, ","));
  }

  private static boolean followsVerb(SentenceWords words, int to) {
    return FunctionWords.isTaggedVerb(words, to - 1)
        && !words.is(to - 1, FunctionWords.AUXILIARIES);
  }

  private static boolean mayBePreposition(SentenceWords words, int to) {
    if (words.is(to - 1, BEFORE_PREPOSITION)
        || isFormOf(words, to - 1, BEFORE_PREPOSITION)
        || BEFORE_PREPOSITION.contains(words.plain(to - 1).replaceFirst("s$", ""))
        || words.isBoundary(to - 1)
        || words.plain(to - 1).matches("and|or|than|as|not")
        || FunctionWords.isAdverb(words, to - 1)) {
      return true;
    }
    // The verb has had its preposition if another "to" lies between.
    for (int at = to - 1;
        at >= to - MOST_WORDS_OF_OBJECT && !words.isBoundary(at) && !words.is(at, "to");
        at--) {
      if (words.is(at, "from")
          || (isFormOf(words, at, VERBS_WITH_PREPOSITION)
              && !words.is(at - 1, FunctionWords.ARTICLES))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLikely(SentenceWords words, int to) {
    if ((words.is(to - 1, OFTEN_BEFORE) && !isOnTheWay(words, to))
        || (to == 0 && words.isCapitalised(0))) {
      return true;
    } else if (words.is(to - 1, "used")) {
      return words.plain(FunctionWords.skipAdverbs(words, to - 2, -1)).matches("be|is");
    }
    return !mayBePreposition(words, to)
        && (words.is(to - 1, "use")
            || (!followsVerb(words, to)
                && words.anyBefore(
                    to,
                    6,
                    i ->
                        isFormOf(words, i, VERBS_BEFORE_OBJECT)
                            && !words.is(i - 1, FunctionWords.DETERMINERS))));
  }

  /** "On the way to being done" and "all the way to named files". */
  private static boolean isOnTheWay(SentenceWords words, int to) {
    return words.is(to - 1, "way") && words.plain(to - 3).matches("on|all|long");
  }

  private static boolean startsComplement(SentenceWords words, int at) {
    return FunctionWords.startsObject(words, at)
        || words.isCode(at)
        || words.plain(at).matches("how|what|whether|up");
  }

  private static boolean isFormOf(SentenceWords words, int at, Set<String> verbs) {
    return verbs.contains(Lexicon.base(words.plain(at)));
  }
}
