package io.pullmark.model.features;

import io.pullmark.model.PosTag;

/**
 * The attributes that see a whole sentence, for training and tagging alike. The words of a piece of
 * the sentence are added, and then their tags are accepted one by one. Values are numbered as in
 * {@link ContextValues}, and docs/model.md defines them.
 */
public final class SentenceContext {
  /** A longer sentence is looked at in pieces, so that a set of words is one long. */
  public static final int PIECE = Long.SIZE;

  // What has come of the clause so far.
  private static final int FIRST = 0;
  private static final int MAIN = 1;
  private static final int RESTART = 2;
  private static final int SUB = 3;
  private static final int SUB_DONE = 4;
  private static final int DONE = 5;
  private static final int MORE = 6;

  /** The next state, by state, after: another word, an opener, a separator, and a main verb. */
  private static final byte[] NEXT_STATE = {
    MAIN, SUB, RESTART, DONE, // FIRST
    MAIN, SUB, RESTART, DONE, // MAIN
    MAIN, SUB, RESTART, DONE, // RESTART
    SUB, SUB, RESTART, SUB_DONE, // SUB
    SUB_DONE, SUB, RESTART, DONE, // SUB_DONE
    DONE, MORE, MORE, DONE, // DONE
    MORE, MORE, MORE, DONE, // MORE
  };

  private static final long MAIN_VERBS =
      bit(PosTag.MD) | bit(PosTag.VB) | bit(PosTag.VBD) | bit(PosTag.VBP) | bit(PosTag.VBZ);
  private static final long VERBS = MAIN_VERBS | bit(PosTag.VBG) | bit(PosTag.VBN);
  private static final long OPENERS =
      bit(PosTag.WDT) | bit(PosTag.WP) | bit(PosTag.WRB) | bit(PosTag.TO);
  private static final long SEPARATORS = bit(PosTag.COMMA) | bit(PosTag.COLON) | bit(PosTag.CC);
  private static final long PREPOSITION = bit(PosTag.IN);

  private int state = FIRST;
  private int lastVerb = ContextValues.NONE;
  private long accepted;

  // Of the piece: a bit for each word.
  private long boundaries;
  private long capitals;
  private long likelyVerbs;
  private long possibleVerbs;
  private int size;
  private int lowerCase;
  private int endsWithStop;

  /** Tells whether a tag is that of a finite verb, an imperative or an infinitive. */
  public static boolean isMainVerb(PosTag tag) {
    return (MAIN_VERBS & bit(tag)) != 0;
  }

  static boolean endsClause(PosTag tag) {
    return ((OPENERS | SEPARATORS) & bit(tag)) != 0;
  }

  /** Forgets the words that were added, but not the tags that were accepted. */
  public void startPiece() {
    boundaries = 0;
    likelyVerbs = 0;
    possibleVerbs = 0;
    size = 0;
    capitals = 0;
    lowerCase = 0;
  }

  /** Forgets the tags that were accepted, but not the words that were added. */
  public void forgetTags() {
    state = FIRST;
    lastVerb = ContextValues.NONE;
    accepted = 0;
  }

  public void add(int traits) {
    boundaries |= (long) WordTraits.get(traits, WordTraits.BOUNDARY) << size;
    likelyVerbs |= (long) WordTraits.get(traits, WordTraits.LIKELY_VERB) << size;
    possibleVerbs |= (long) WordTraits.get(traits, WordTraits.POSSIBLE_VERB) << size;
    capitals |= (long) WordTraits.get(traits, WordTraits.CAPITALISED) << size;
    lowerCase += WordTraits.get(traits, WordTraits.LOWER_CASE);
    endsWithStop = WordTraits.get(traits, WordTraits.STOP);
    size++;
  }

  /** Moves past a word, given the ordinal of its tag. */
  public void accept(int traits, int tag) {
    // Arithmetic stands in for branches here, since no processor could predict them.
    int opens =
        has(OPENERS, tag)
            | (has(PREPOSITION, tag) & WordTraits.get(traits, WordTraits.SUBORDINATOR));
    state = NEXT_STATE[4 * state + opens + 2 * has(SEPARATORS, tag) + 3 * has(MAIN_VERBS, tag)];
    accepted |= 1L << tag;
    lastVerb += (tag - lastVerb) * has(VERBS, tag);
  }

  /** Tells whether the piece ends as a sentence does, and no accepted tag was a main verb. */
  public boolean lacksVerb() {
    return endsWithStop != 0 && (accepted & MAIN_VERBS) == 0;
  }

  /** Returns the value of {@link Attribute#VERB} for the next word. */
  public int lastVerb() {
    return lastVerb;
  }

  /** Returns the value of {@link Attribute#CLAUSE} for the next word, given its place. */
  public int clause(int index) {
    long later = -2L << index;
    long restOfClause = later & (Long.lowestOneBit(boundaries & later) - 1);
    int ahead = Math.max(2 * any(likelyVerbs & restOfClause), any(possibleVerbs & restOfClause));
    return (3 * state + ahead) * 2 + endsWithStop;
  }

  /** Returns the value of {@link Attribute#CASING} for the next word, given its place. */
  public int casing(int index) {
    int style = capitals == 0 ? 0 : Long.bitCount(capitals) > lowerCase ? 2 : 1;
    long around = index == 0 ? capitals << 1 : capitals >>> (index - 1);
    return (2 * style + (state == FIRST ? 1 : 0)) * 8 + (int) (around & 7);
  }

  private static int has(long tags, int tag) {
    return (int) (tags >>> tag) & 1;
  }

  private static int any(long bits) {
    return (int) ((bits | -bits) >>> (Long.SIZE - 1));
  }

  private static long bit(PosTag tag) {
    return 1L << tag.ordinal();
  }
}
