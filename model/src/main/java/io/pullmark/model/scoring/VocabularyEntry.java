package io.pullmark.model.scoring;

import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.WordTraits;

/**
 * Everything that scoring needs of a word, in one object, so that finding it loads it.
 *
 * @param text how it was written, or its normal form
 * @param key the text's number among the {@link WordKeys}
 * @param candidates the bit set of the tags that it may get
 * @param traits its {@link WordTraits}
 * @param lower its symbol for {@link Attribute#WORD}
 * @param seen its symbol for {@link Attribute#SEEN}
 * @param own what its attributes add to each of its candidates, in their order
 * @param around what they add to each tag of its neighbours, at {@link #index}
 * @param pairs its table of {@link PairWeights}
 * @param bySeen the {@link ContextWeights} of its value for {@link Attribute#SEEN}
 * @param byWordNet those of its value for {@link Attribute#WORDNET}
 * @param byWritten those of its value for {@link Attribute#WRITTEN}
 */
@SuppressWarnings("ArrayRecordComponent") // Words are never compared, and a list would box.
record VocabularyEntry(
    String text,
    long key,
    long candidates,
    int traits,
    int lower,
    int seen,
    short[] own,
    short[] around,
    long[] pairs,
    byte[][] bySeen,
    byte[][] byWordNet,
    byte[][] byWritten) {
  static final int NEIGHBOURS = 2 * FeatureTemplate.REACH;

  /**
   * Returns where a word's weight is for a tag of the word that it is at an offset from. A tag's
   * four weights lie together, so the frequent tags of all neighbours share a cache line or two.
   */
  static int index(int offset, int tag) {
    return NEIGHBOURS * tag + (offset < 0 ? offset + 2 : offset + 1);
  }

  VocabularyEntry writtenAs(String other) {
    return new VocabularyEntry(
        other,
        WordKeys.of(other),
        candidates,
        traits,
        lower,
        seen,
        own,
        around,
        pairs,
        bySeen,
        byWordNet,
        byWritten);
  }

  long pair(FeatureTemplate template, int other) {
    return PairWeights.get(pairs, template, other);
  }
}
