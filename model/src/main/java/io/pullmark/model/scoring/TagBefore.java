package io.pullmark.model.scoring;

import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.ContextValues;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.storage.DecodedModel;
import io.pullmark.model.storage.StoredFeatures;

/**
 * What the tag before a word adds to each of that word's tags.
 *
 * @param number its number among the {@link ContextValues}
 * @param symbol its symbol
 * @param weights its own weights plus the bias
 * @param byContext its {@link ContextWeights}, in which the rows for tags are for the tag before it
 */
@SuppressWarnings("ArrayRecordComponent") // These are never compared, and a list would box.
record TagBefore(int number, int symbol, short[] weights, byte[][] byContext) {
  static TagBefore of(int number, DecodedModel model, ContextWeights contexts) {
    int symbol = model.symbols().find(ContextValues.of(Attribute.TAG).get(number));
    short[] sums = new short[model.tags().size()];
    add(sums, model.features().find(0, FeatureTemplate.BIAS.bit()));
    add(sums, model.features().find(symbol, FeatureTemplate.TAG_BEFORE.bit()));
    return new TagBefore(number, symbol, sums, contexts.of(Attribute.TAG, symbol));
  }

  private static void add(short[] sums, StoredFeatures.Cursor features) {
    byte[] weights = new byte[sums.length];
    while (features.next(weights)) {
      for (int tag = 0; tag < sums.length; tag++) {
        sums[tag] = (short) (sums[tag] + weights[tag]);
      }
    }
  }
}
