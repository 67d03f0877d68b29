package io.pullmark.grammar;

import org.jspecify.annotations.Nullable;

/** "Its" for "it's" and the other way round, and likewise "your" and "their". */
public record PossessiveOrContraction(String possessive, String pronoun, String clitic)
    implements Check {

  @Override
  public @Nullable Match at(SentenceWords words, int at) {
    if (words.is(at, possessive)) {
      return words.spaceAfter(at) && words.standsAlone(at) && Predicates.follows(words, at)
          ? words.replace(at, at + 1, pronoun + clitic)
          : null;
    }
    return words.is(at, pronoun)
            && words.is(at + 1, clitic)
            && !words.isJoinedToPrevious(at)
            && OwnedNouns.follows(words, at)
        ? words.replace(at, at + 2, possessive)
        : null;
  }
}
