package io.pullmark.grammar;

import static io.pullmark.grammar.SentenceWords.setOf;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Words that claim a degree or an amount, and don't say which. */
public final class WeaselWord {
  private static final Set<String> VAGUE =
      setOf(
          """
          very fairly quite extremely exceedingly remarkably surprisingly interestingly relatively
          significantly substantially clearly obviously arguably basically largely mostly somewhat
          various several vast many
          """);

  /** "How many" asks for a number, and "as many" and "too many" compare with one. */
  private static final Set<String> BEFORE_EXACT_MANY = setOf("how however as too this that");

  private static final Set<String> AFTER_EXACT_VERY =
      setOf("first last same next least most best end beginning start top bottom own");
  private static final Set<String> SOURCES = setOf("some experts critics");
  private static final Set<String> CLAIMS = setOf("say believe claim argue");

  private WeaselWord() {}

  public static Check.@Nullable Match at(SentenceWords words, int at) {
    if (words.is(at, VAGUE)) {
      return isExact(words, at) ? null : new Check.Match(at + 1, null);
    } else if (words.is(at, "a") && words.is(at + 1, "number") && words.is(at + 2, "of")) {
      return new Check.Match(at + 3, null);
    }
    return words.is(at, SOURCES) && words.is(at + 1, CLAIMS) ? new Check.Match(at + 2, null) : null;
  }

  private static boolean isExact(SentenceWords words, int at) {
    if (words.isJoinedToPrevious(at) || words.isJoinedToNext(at)) {
      return true;
    } else if (words.is(at, "many")) {
      boolean relation =
          (words.is(at - 1, "to") && words.plain(at - 2).matches("one|many"))
              || (words.is(at + 1, "to") && words.plain(at + 2).matches("one|many"));
      // In "says that many users" it is vague again.
      boolean conjunction = words.is(at - 1, "that") && FunctionWords.isTaggedVerb(words, at - 2);
      return relation || (words.is(at - 1, BEFORE_EXACT_MANY) && !conjunction);
    }
    // "The very file" means that one and no other.
    String next = words.plain(at + 1);
    return words.is(at, "very")
        && (words.is(at - 1, FunctionWords.DETERMINERS) || words.is(at - 1, "that"))
        && (AFTER_EXACT_VERY.contains(next)
            || words.isCode(at + 1)
            || (FunctionWords.isTaggedNoun(words, at + 1)
                && !Lexicon.isUsually(next, Lexicon.ADJECTIVE))
            || (Lexicon.canBeNoun(next) && !Lexicon.canBe(next, Lexicon.ADJECTIVE)));
  }
}
