package io.pullmark.grammar;

import static io.pullmark.grammar.SentenceWords.setOf;

import io.pullmark.model.PosTag;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** "More then one" and "and than". */
public final class ThenOrThan {
  private static final Set<String> COMPARATIVES =
      setOf("more less fewer better worse rather other");
  private static final Set<String> ALSO_TAKE_THAN =
      setOf(
          "another different differently else otherwise elsewhere others sooner further farther prefer");
  private static final Set<String> CONDITIONS = setOf("if when once unless whenever");
  private static final Set<String> BEFORE_THEN =
      setOf("and but or because from since until by back just only even");

  private ThenOrThan() {}

  public static Check.@Nullable Match at(SentenceWords words, int at) {
    if (words.is(at, "then")) {
      return words.standsAlone(at) && compares(words, at)
          ? words.replace(at, at + 1, "than")
          : null;
    }
    if (!words.is(at, "than") || !words.standsAlone(at) || !comparesNothing(words, at)) {
      return null;
    }
    // After a noun, "that" may be what was meant.
    return FunctionWords.isTaggedNoun(words, at - 1)
        ? new Check.Match(at + 1, null)
        : words.replace(at, at + 1, "then");
  }

  private static boolean compares(SentenceWords words, int then) {
    if (words.isBoundary(then + 1) || words.is(then - 1, BEFORE_THEN)) {
      return false;
    } else if (words.is(then - 1, "rather")) {
      return true;
    }
    boolean direct = isComparative(words, then - 1);
    if (direct && words.is(then - 1, "other")) {
      return !words.is(then - 2, "the") && !words.is(then - 2, "each");
    } else if (direct && words.isNumber(then + 1)) {
      return true;
    } else if (!direct && !isInComparison(words, then)) {
      return false;
    }
    // "If it is larger then it fails" has no other place where its main clause could start.
    boolean conditional =
        words.anyBefore(then, SentenceWords.REACH, i -> words.is(i, CONDITIONS))
            && !words.anyAfter(
                then, SentenceWords.REACH, i -> words.is(i + 1, ",") || words.is(i, "then"));
    if (conditional) {
      return !isInstruction(words, then + 1)
          && !words.anyAfter(then, SentenceWords.REACH, i -> FunctionWords.isFiniteVerb(words, i));
    }
    String next = words.plain(then + 1);
    boolean verb =
        Lexicon.hasEnding(next, Lexicon.Ending.S) && !(direct && Lexicon.canBeNoun(next));
    return !verb && !isInstruction(words, then + 1);
  }

  /** "More useful then", "a larger file then": no verb or "than" lies in between. */
  private static boolean isInComparison(SentenceWords words, int then) {
    for (int at = then - 1; at >= then - 4 && !words.isBoundary(at); at--) {
      if (isComparative(words, at)) {
        return !words.is(at, "other") && !words.is(at - 1, "or") && !words.is(at - 1, "the");
      } else if (words.is(at, "than")
          || FunctionWords.isFiniteVerb(words, at)
          || words.is(at, FunctionWords.SUBJECTS)
          || words.is(at, FunctionWords.CONJUNCTIONS)) {
        return false;
      }
    }
    return false;
  }

  private static boolean isInstruction(SentenceWords words, int at) {
    return Lexicon.isUsually(words.plain(at), Lexicon.VERB)
        || (Lexicon.canBe(words.plain(at), Lexicon.VERB)
            && FunctionWords.startsObject(words, at + 1));
  }

  private static boolean isComparative(SentenceWords words, int at) {
    String word = words.plain(at);
    if (COMPARATIVES.contains(word)) {
      return true;
    }
    // "Version 2 or later then" is a condition, and "the parser then" a subject.
    return Lexicon.isComparative(word)
        && !(words.is(at - 1, "or") && !words.is(at - 2, "to"))
        && !Lexicon.isUsually(word, Lexicon.NOUN)
        && (words.tag(at) == PosTag.JJR || words.tag(at) == PosTag.RBR || Lexicon.knows(word));
  }

  private static boolean comparesNothing(SentenceWords words, int than) {
    if (than == 0) {
      // A line in lower case may go on from the one before.
      return words.isCapitalised(0) && words.size() > 2;
    } else if (!words.spaceAfter(than - 1)
        || (words.isBoundary(than + 1) && !words.is(than + 1, ","))) {
      return false;
    } else if (words.anyEarlier(than, i -> mayCompare(words, i))) {
      // "And than" is right only as the second of two.
      return words.plain(than - 1).matches("and|because|we")
          && !words.anyEarlier(than, i -> words.is(i, "than"));
    }
    // With no comparative, "more" may be what is missing. So the place must be one for "then".
    return words.isBoundary(than - 1)
        || words.is(than - 1, BEFORE_THEN)
        || words.is(than - 1, FunctionWords.MODALS)
        || words.is(than - 1, FunctionWords.AUXILIARIES)
        || words.is(than - 1, FunctionWords.SUBJECTS)
        || (Lexicon.isUsually(Lexicon.base(words.plain(than + 1)), Lexicon.VERB)
            && !words.plain(than + 1).matches(".*(ed|ing)"))
        || words.anyEarlier(than, i -> words.is(i, CONDITIONS));
  }

  private static boolean mayCompare(SentenceWords words, int at) {
    String word = words.plain(at);
    return COMPARATIVES.contains(word)
        || ALSO_TAKE_THAN.contains(word)
        || words.tag(at) == PosTag.JJR
        || words.tag(at) == PosTag.RBR
        || Lexicon.isComparative(word);
  }
}
