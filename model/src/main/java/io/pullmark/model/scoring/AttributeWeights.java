package io.pullmark.model.scoring;

import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.FeatureTemplate;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;

/** The weights of the features that look at one word only, as {@link WeightRows}. */
final class AttributeWeights {
  private final Long2ObjectOpenHashMap<long[]> rows = new Long2ObjectOpenHashMap<>();

  AttributeWeights() {
    rows.defaultReturnValue(WeightRows.NONE);
  }

  void add(FeatureTemplate.Part part, int value, short[] weights) {
    long key = key(part.attribute(), value);
    long[] sums = WeightRows.withRoomFor(rows.get(key), part.offset());
    rows.put(key, sums);
    for (int tag = 0; tag < weights.length; tag++) {
      if (weights[tag] != 0) {
        WeightRows.add(sums, part.offset(), tag, weights[tag]);
      }
    }
  }

  long[] of(Attribute attribute, int value) {
    return rows.get(key(attribute, value));
  }

  private static long key(Attribute attribute, int value) {
    return (long) value * Attribute.COUNT + attribute.ordinal();
  }
}
