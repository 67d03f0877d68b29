package io.pullmark.model.features;

import io.pullmark.model.PosTag;
import java.util.Set;

/** What {@link SentenceContext} needs to know of a word before it is tagged, as bits of an int. */
public final class WordTraits {
  // The positions of the bits. Below them is the value of Attribute.LIKELY.
  static final int CAPITALISED = 8;
  static final int LOWER_CASE = 9;
  static final int SUBORDINATOR = 10;
  static final int BOUNDARY = 11;
  static final int LIKELY_VERB = 12;
  static final int POSSIBLE_VERB = 13;
  static final int STOP = 14;

  /** The traits of what lies beyond the ends of a sentence. */
  public static final int EDGE = ContextValues.EDGE;

  private static final int LIKELY_MASK = 0xFF;

  /** The Penn tags don't tell these from prepositions. */
  private static final Set<String> SUBORDINATORS =
      Set.of(
          "although",
          "because",
          "if",
          "that",
          "though",
          "unless",
          "until",
          "whereas",
          "whether",
          "while");

  private WordTraits() {}

  /** Takes a word and its values for {@link Attribute#SEEN} and {@link Attribute#WORDNET}. */
  public static int of(Spelling spelling, String seen, String wordNet) {
    String classes = seen.equals(Attribute.UNLISTED) ? wordNet : seen;
    int bar = classes.indexOf('|');
    PosTag likely = PosTag.ofCode(bar < 0 ? classes : classes.substring(0, bar)).orElse(null);
    char first = spelling.text(Attribute.SHAPE).charAt(0);
    boolean subordinator = SUBORDINATORS.contains(spelling.text(Attribute.WORD));
    return (likely == null ? ContextValues.NONE : likely.ordinal())
        | bit(CAPITALISED, first == 'X')
        | bit(LOWER_CASE, first == 'x')
        | bit(SUBORDINATOR, subordinator)
        | bit(BOUNDARY, subordinator || (likely != null && SentenceContext.endsClause(likely)))
        | bit(LIKELY_VERB, likely != null && SentenceContext.isMainVerb(likely))
        | bit(POSSIBLE_VERB, hasPresentTense(seen) || hasPresentTense(wordNet))
        | bit(STOP, likely == PosTag.PERIOD);
  }

  /** Returns the value of {@link Attribute#LIKELY}, as {@link ContextValues} numbers it. */
  public static int likelyTag(int traits) {
    return traits & LIKELY_MASK;
  }

  /** Returns a trait as 0 or 1. */
  static int get(int traits, int position) {
    return (traits >>> position) & 1;
  }

  private static boolean hasPresentTense(String classes) {
    return classes.contains("VBZ")
        || classes.contains("VBP")
        || classes.contains("VB|")
        || classes.endsWith("VB");
  }

  private static int bit(int position, boolean set) {
    return set ? 1 << position : 0;
  }
}
