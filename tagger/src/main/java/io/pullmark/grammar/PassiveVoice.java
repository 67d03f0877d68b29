package io.pullmark.grammar;

import static io.pullmark.grammar.SentenceWords.setOf;

import io.pullmark.model.PosTag;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A passive that doesn't say who acts. */
public final class PassiveVoice {
  /** Not 's, which is as often "has" or a possessive. */
  private static final Set<String> BE = setOf("be am is are was were been being 'm 're");

  /** After "be" these tell of a state, in which nobody acts. */
  private static final Set<String> STATES =
      setOf(
          """
          deprecated located situated based supposed meant intended related unrelated concerned
          interested involved finished done gone born bound limited suited composed comprised
          outdated obsoleted licensed named called titled entitled dedicated accustomed acquainted
          tired pleased satisfied excited worried surprised confused married complicated advanced
          detailed sophisticated experienced stuck broken undefined unchanged unused unsupported
          enabled disabled required allowed supported
          """);

  /** After "by" these tell how or when, and not who. */
  private static final Set<String> MANNERS =
      setOf("default hand accident mistake design chance name value reference now then far");

  private static final int MOST_ADVERBS = 2;
  private static final int WORDS_BEFORE_AGENT = 6;

  private PassiveVoice() {}

  public static Check.@Nullable Match at(SentenceWords words, int at) {
    if (!words.is(at, BE)) {
      return null;
    }
    int verb = at + 1;
    while (verb <= at + MOST_ADVERBS
        && (words.tag(verb) == PosTag.RB || words.tag(verb) == PosTag.RBR)) {
      verb++;
    }
    // The tagger can take a participle for a past tense, which can't follow "be".
    boolean participle = words.tag(verb) == PosTag.VBN || words.tag(verb) == PosTag.VBD;
    return participle && !words.is(verb, BE) && !words.is(verb, STATES) && !namesAgent(words, verb)
        ? new Check.Match(verb + 1, null)
        : null;
  }

  private static boolean namesAgent(SentenceWords words, int verb) {
    for (int at = verb + 1; at <= verb + WORDS_BEFORE_AGENT && !words.isBoundary(at); at++) {
      if (words.is(at, "by") && !words.is(at + 1, MANNERS) && words.tag(at + 1) != PosTag.VBG) {
        return true;
      } else if (words.is(at, FunctionWords.AUXILIARIES) || words.is(at, FunctionWords.MODALS)) {
        return false;
      }
    }
    return false;
  }
}
