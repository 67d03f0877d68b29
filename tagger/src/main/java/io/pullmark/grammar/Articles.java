package io.pullmark.grammar;

import static io.pullmark.grammar.FunctionWords.QUOTES;
import static io.pullmark.grammar.SentenceWords.setOf;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** "A error", "an file" and "the a file". */
public final class Articles {
  /** What follows the letter or the variable "a", and never the article. */
  private static final Set<String> AFTER_A_NAME =
      setOf(
          "equals exists ends occurs appears inherits extends implements imports after above until instead only also always");

  private static final Set<String> BEFORE_A_NAME =
      setOf("letter variable vitamin plan option appendix point node vertex column row");

  private Articles() {}

  public static Check.@Nullable Match wrongForTheSound(SentenceWords words, int at) {
    boolean a = words.is(at, "a");
    if (!(a || words.is(at, "an")) || !isArticle(words, at)) {
      return null;
    }
    int next = words.is(at + 1, QUOTES) && !words.spaceAfter(at + 1) ? at + 2 : at + 1;
    FirstSound sound = soundOf(words, next);
    return sound == (a ? FirstSound.VOWEL : FirstSound.CONSONANT)
        ? words.replace(at, at + 1, a ? "an" : "a")
        : null;
  }

  /** Which of the two was meant can't be told, so there is no replacement. */
  public static Check.@Nullable Match doubled(SentenceWords words, int at) {
    boolean first = words.is(at, FunctionWords.ARTICLES) || words.is(at, FunctionWords.POSSESSIVES);
    if (!first || words.is(at + 1, words.plain(at)) || words.isCapitalised(at + 1)) {
      return null;
    }
    boolean second =
        words.is(at + 1, FunctionWords.ARTICLES) || words.is(at + 1, FunctionWords.POSSESSIVES);
    boolean mistake =
        second
            && (words.is(at, FunctionWords.ARTICLES) || words.is(at, "our") || words.is(at, "my"))
            && isArticle(words, at)
            && isArticle(words, at + 1)
            && !words.hasMarkupAfter(at)
            && !words.isBoundary(at + 2)
            && !FunctionWords.isFunctionWord(words, at + 2);
    return mistake ? new Check.Match(at + 2, null) : null;
  }

  /** "The a element" is about the name "a". */
  private static boolean namesKindOfThing(SentenceWords words, int at) {
    return words.plain(at).matches("(tag|element|key|flag|option|command|variable|field)s?");
  }

  private static boolean isArticle(SentenceWords words, int at) {
    boolean opensClause = words.isBoundary(at - 1) && !words.is(at - 1, ",");
    return words.spaceAfter(at)
        && words.standsAlone(at)
        && !words.mayHideAfter(at)
        && (words.spaceAfter(at - 1) || words.is(at - 1, "(") || words.is(at - 1, QUOTES))
        && !words.text(at).equals("AN")
        && !words.is(at + 1, "priori")
        && (!words.isCapitalised(at) || opensClause)
        && !(words.is(at, "a") && words.is(at - 1, BEFORE_A_NAME))
        && !(words.is(at, "a") && words.is(at - 1, "the") && namesKindOfThing(words, at + 1));
  }

  private static FirstSound soundOf(SentenceWords words, int at) {
    if (words.isCode(at)) {
      String code = words.text(at);
      // How "$x" or "<p>" is spoken can't be known, and a lone letter may be read as its meaning.
      return code.length() > 1 && Character.isLetter(code.charAt(0))
          ? FirstSound.of(code)
          : FirstSound.EITHER;
    }
    boolean cannotFollow =
        (FunctionWords.isFunctionWord(words, at)
                || words.is(at, AFTER_A_NAME)
                || words.is(at, "then"))
            && !words.isJoinedToNext(at);
    boolean letter =
        words.plain(at).length() == 1 && !words.isCapitalised(at) && !words.isNumber(at);
    return cannotFollow || letter || !words.isProse(at)
        ? FirstSound.EITHER
        : FirstSound.of(words.text(at));
  }
}
