package io.pullmark.model.training;

import io.pullmark.model.features.Feature;
import io.pullmark.model.features.SymbolTable;
import io.pullmark.model.storage.ModelDefinition;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** An averaged perceptron over packed features. It learns in whole numbers, so runs repeat. */
final class Perceptron {
  /** The right tag must win by this much, or the weights are updated all the same. */
  private static final int MARGIN = 30;

  private static final class Row {
    final int[] weights;

    /** Each update times the step it was made at, from which the average follows at the end. */
    final long[] timedUpdates;

    Row(int tagCount) {
      weights = new int[tagCount];
      timedUpdates = new long[tagCount];
    }
  }

  private final Long2ObjectOpenHashMap<Row> rows = new Long2ObjectOpenHashMap<>();
  private final int[] scores;
  private long step;

  Perceptron(int tagCount) {
    scores = new int[tagCount];
  }

  /** Learns from one word, and returns the candidate that it would have chosen beforehand. */
  int learn(long[] features, int count, long candidates, int right) {
    step++;
    score(features, count);
    int rival = best(((1L << scores.length) - 1) & ~(1L << right));
    if (scores[right] - scores[rival] < MARGIN) {
      for (int i = 0; i < count; i++) {
        Row row = rows.computeIfAbsent(features[i], unused -> new Row(scores.length));
        update(row, right, 1);
        update(row, rival, -1);
      }
    }
    return best(candidates);
  }

  /** Returns the weights averaged over all steps, scaled to fill the range that a model allows. */
  SortedMap<Feature, short[]> average(SymbolTable symbols) {
    long largest = 1;
    for (Row row : rows.values()) {
      for (int tag = 0; tag < scores.length; tag++) {
        largest = Math.max(largest, Math.abs(total(row, tag)));
      }
    }
    SortedMap<Feature, short[]> averages = new TreeMap<>();
    for (Long2ObjectMap.Entry<Row> entry : rows.long2ObjectEntrySet()) {
      averages.put(Feature.unpack(entry.getLongKey(), symbols), scale(entry.getValue(), largest));
    }
    return averages;
  }

  private void score(long[] features, int count) {
    Arrays.fill(scores, 0);
    for (int i = 0; i < count; i++) {
      Row row = rows.get(features[i]);
      if (row != null) {
        for (int tag = 0; tag < scores.length; tag++) {
          scores[tag] += row.weights[tag];
        }
      }
    }
  }

  private int best(long candidates) {
    int best = Long.numberOfTrailingZeros(candidates);
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      int tag = Long.numberOfTrailingZeros(rest);
      if (scores[tag] > scores[best]) {
        best = tag;
      }
    }
    return best;
  }

  private void update(Row row, int tag, int change) {
    row.weights[tag] += change;
    row.timedUpdates[tag] += change * step;
  }

  /** Returns the sum of a weight over all steps. */
  private long total(Row row, int tag) {
    return row.weights[tag] * (step + 1) - row.timedUpdates[tag];
  }

  private short[] scale(Row row, long largest) {
    short[] weights = new short[scores.length];
    for (int tag = 0; tag < weights.length; tag++) {
      weights[tag] =
          (short) Math.round((double) total(row, tag) / largest * ModelDefinition.MAX_WEIGHT);
    }
    return weights;
  }
}
