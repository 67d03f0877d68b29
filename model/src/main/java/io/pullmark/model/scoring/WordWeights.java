package io.pullmark.model.scoring;

import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.FeatureTemplate;

/**
 * Everything that scoring needs of a word.
 *
 * @param candidates the bit set of the tags that it may get
 * @param pairs its table of {@link PairWeights}
 * @param lower its symbol for {@link Attribute#WORD}
 * @param seen its symbol for {@link Attribute#SEEN}
 * @param rows the sum of the {@link WeightRows} of all its attributes
 */
@SuppressWarnings("ArrayRecordComponent") // Words are never compared, and a list would box.
record WordWeights(long candidates, long[] pairs, int lower, int seen, long[] rows) {
  long pair(FeatureTemplate template, int other) {
    return PairWeights.get(pairs, template, other);
  }
}
