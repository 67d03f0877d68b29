package io.pullmark.model;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;

/** A model's weights as {@link Rows}, arranged so that scoring adds as few as it can. */
final class Weights {
  /** By attribute and value: its rows for each place in the window, laid out as in {@link Word}. */
  private final Long2ObjectOpenHashMap<long[]> attributes = new Long2ObjectOpenHashMap<>();

  /** By packed feature, for those of the tags before and those with two parts. */
  private final Long2ObjectOpenHashMap<long[]> features =
      new Long2ObjectOpenHashMap<>(16, Hash.FAST_LOAD_FACTOR);

  Weights(SparseWeights weights) {
    attributes.defaultReturnValue(new long[0]);
    features.defaultReturnValue(Rows.ZERO);
    for (int feature = 0; feature < weights.size(); feature++) {
      expand(weights, feature);
    }
  }

  /** Returns the rows of an attribute's value. Those at the end that hold nothing are left off. */
  long[] of(Attribute attribute, int value) {
    return attributes.get(key(attribute, value));
  }

  /** Returns the row of a feature that looks at tags, or at more than one word. */
  long[] of(Template template, int first, int second) {
    return features.get(template.key(first, second));
  }

  private void expand(SparseWeights weights, int feature) {
    long key = weights.key(feature);
    Template template = Template.of(key);
    if (template.parts.size() == 1 && template != Template.TAG_BEFORE) {
      Template.Part part = template.parts.get(0);
      int offset = Word.rowAt(part.offset());
      long[] rows = reserve(key(part.attribute(), Template.value(key, 0)), offset + Rows.WIDTH);
      weights.addTo(rows, offset, feature);
    } else {
      long[] row = new long[Rows.WIDTH];
      weights.addTo(row, 0, feature);
      features.put(key, row);
    }
  }

  private long[] reserve(long key, int length) {
    long[] rows = attributes.get(key);
    if (rows.length < length) {
      rows = Arrays.copyOf(rows, length);
      attributes.put(key, rows);
    }
    return rows;
  }

  private static long key(Attribute attribute, int value) {
    return (long) value * Attribute.COUNT + attribute.ordinal();
  }
}
