package io.pullmark.grammar;

import static io.pullmark.grammar.SentenceWords.setOf;

import io.pullmark.grammar.Lexicon.Ending;
import io.pullmark.grammar.Lexicon.Inflection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What stands where the base of a verb belongs: "can runs", "could of", "how to setup". */
public final class WrongVerbForm {
  /** Base forms that are past participles too. */
  static final Set<String> ALSO_PARTICIPLES =
      setOf(
          "set put run read cut come become let hit split shut cast found reset spread bound cost");

  /** They have the form of a participle, and the place of an adverb or a preposition. */
  private static final Set<String> PARENTHETICAL =
      setOf("depending according including following given based regarding assuming provided");

  private static final Set<String> INVERTING = setOf("as so nor neither than only");
  private static final Set<String> DO = setOf("do does did");
  private static final Map<String, String> PHRASAL_VERBS =
      Map.ofEntries(
          Map.entry("setup", "set up"),
          Map.entry("login", "log in"),
          Map.entry("logout", "log out"),
          Map.entry("signup", "sign up"),
          Map.entry("backup", "back up"),
          Map.entry("cleanup", "clean up"),
          Map.entry("lookup", "look up"),
          Map.entry("shutdown", "shut down"),
          Map.entry("workaround", "work around"),
          Map.entry("fallback", "fall back"));

  private WrongVerbForm() {}

  public static Check.@Nullable Match inflected(SentenceWords words, int at) {
    int governor = FunctionWords.skipAdverbs(words, at - 1, -1);
    boolean to = words.is(governor, "to");
    if (!(to || isAuxiliary(words, governor)) || !isPlainWord(words, governor, at)) {
      return null;
    }
    Inflection form = Lexicon.inflection(words.plain(at));
    if (form == null
        || words.is(at, PARENTHETICAL)
        || FunctionWords.isAdverb(words, at)
        || !(to
            ? Infinitives.hasWrongForm(words, governor, at, form)
            : followsSubject(words, governor, at))) {
      return null;
    }
    // "Can used" may lack "be", unless an object follows.
    boolean certain = form.ending() == Ending.S || FunctionWords.startsObject(words, at + 1);
    // "To" may be a preposition after a word that isn't known to take one.
    certain &= !to || form.ending() != Ending.ING || Infinitives.isCertain(words, governor);
    return certain ? words.replace(at, at + 1, form.base()) : new Check.Match(at + 1, null);
  }

  /** The noun is one word, and the verb two. */
  public static Check.@Nullable Match closedUp(SentenceWords words, int at) {
    String verb = PHRASAL_VERBS.get(words.plain(at));
    int governor = verb == null ? -1 : FunctionWords.skipAdverbs(words, at - 1, -1);
    if (verb == null || !isPlainWord(words, governor, at)) {
      return null;
    }
    boolean isVerb =
        words.is(governor, "to")
            ? Infinitives.isCertain(words, governor) || FunctionWords.startsObject(words, at + 1)
            : isAuxiliary(words, governor) && followsSubject(words, governor, at);
    return isVerb ? words.replace(at, at + 1, verb) : null;
  }

  /** "Could of been". */
  public static Check.@Nullable Match ofForHave(SentenceWords words, int at) {
    if (!FunctionWords.isModal(words, at)
        || (words.is(at - 1, FunctionWords.DETERMINERS) && !mayBePronoun(words, at - 1))) {
      return null;
    }
    boolean negated = words.is(at + 1, "n't") || words.is(at + 1, "not");
    int of = negated ? at + 2 : at + 1;
    int next = FunctionWords.skipAdverbs(words, of + 1, 1);
    if (!words.is(of, "of") || !words.standsAlone(of) || (at > 0 && words.isCapitalised(at))) {
      return null;
    }
    boolean participle =
        Lexicon.hasEnding(words.plain(next), Ending.ED) || words.is(next, ALSO_PARTICIPLES);
    boolean neverNoun = words.plain(at).endsWith("ould") || negated;
    if (!participle
        && !(neverNoun && !words.plain(next).matches("course|necessity|its|their|\"|”"))) {
      return null;
    }
    String not = negated ? (words.spaceAfter(at) ? " " : "") + words.text(at + 1) : "";
    return new Check.Match(of + 1, words.text(at) + not + " have");
  }

  /** "Lets see". With an object, as in "Lets you see", it is a description. */
  public static Check.@Nullable Match letsForLetUs(SentenceWords words, int at) {
    if (!words.is(at, "lets")) {
      return null;
    }
    int verb = FunctionWords.skipAdverbs(words, at + 1, 1);
    int before = FunctionWords.skipAdverbs(words, at - 1, -1);
    boolean mistake =
        words.isBoundary(before)
            && words.standsAlone(at)
            && !words.isJoinedToNext(verb)
            && Lexicon.isUsually(words.plain(verb), Lexicon.VERB);
    return mistake ? words.replace(at, at + 1, "let's") : null;
  }

  private static boolean isAuxiliary(SentenceWords words, int at) {
    return FunctionWords.isModal(words, at)
        || (words.is(at, DO) && (words.is(at + 1, "not") || words.is(at + 1, "n't")));
  }

  private static boolean isPlainWord(SentenceWords words, int governor, int at) {
    return words.isAlphabetic(at)
        && !words.isCapitalised(at)
        && words.standsAlone(at)
        && !words.isJoinedToPrevious(governor)
        && !words.mayHideAfter(at - 1);
  }

  private static boolean mayBePronoun(SentenceWords words, int at) {
    return words.plain(at).matches("this|these|those|each|some|all|any|another");
  }

  /** In "Can users edit it?", "a trash can holds" and "all you can is", no verb need follow. */
  private static boolean followsSubject(SentenceWords words, int modal, int verb) {
    int subject = FunctionWords.skipAdverbs(words, modal - 1, -1);
    boolean noun =
        (words.is(modal - 1, FunctionWords.DETERMINERS) && !mayBePronoun(words, modal - 1))
            || words.plain(modal - 1).matches("free|at|of|good|trash|tin|garbage|'s")
            || (words.isCapitalised(modal) && words.plain(modal).matches("may|will"));
    boolean inverted =
        (words.isBoundary(subject) && !words.is(subject, ")"))
            || words.is(modal - 1, INVERTING)
            || words.plain(subject).matches("how|why|when|where|what")
            || words.is(words.size() - 1, "?");
    boolean mayBeSubject =
        Lexicon.canBeNoun(words.plain(verb)) || !Lexicon.hasEnding(words.plain(verb), Ending.S);
    boolean elliptic =
        words.is(subject, FunctionWords.SUBJECTS)
            && words
                .plain(subject - 1)
                .matches("as|best|what|whatever|all|everything|wherever|than|if|when|where")
            && !Lexicon.hasEnding(words.plain(verb), Ending.S);
    // "Those that don't are skipped."
    boolean mainVerb =
        words.is(verb, FunctionWords.AUXILIARIES)
            && words.anyBefore(modal, 2, i -> words.plain(i).matches("that|which|who|what|all"));
    return !noun && !(inverted && mayBeSubject) && !elliptic && !mainVerb;
  }
}
