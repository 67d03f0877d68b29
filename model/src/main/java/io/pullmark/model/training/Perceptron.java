package io.pullmark.model.training;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Feature;
import io.pullmark.model.features.SymbolTable;
import io.pullmark.model.storage.ModelDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An averaged perceptron over packed features. Java's arithmetic gives the same bits on every
 * machine, so runs repeat.
 */
final class Perceptron {
  /** The right tag must win by this much, or the weights are updated all the same. */
  private static final int MARGIN = 15;

  /** A weight's steps shrink once it has had about this many, as in AdaGrad. */
  private static final float FULL_STEPS = 30;

  /** What speaks for one tag of such a group speaks half as much for all of them. */
  private static final List<String> GROUPS =
      List.of("NNPS?", "NNS?", "NNP?S", "VB[PZD]|MD", "VB.?", "JJ.?", "RB.?|RP", "VB[DN]", "VBP?");

  private static final class Row {
    final long feature;
    final float[] weights;
    final int[] updates;

    /** Each update times the step it was made at, from which the average follows at the end. */
    final double[] timedUpdates;

    Row(long feature, int tagCount) {
      this.feature = feature;
      weights = new float[tagCount];
      updates = new int[tagCount];
      timedUpdates = new double[tagCount];
    }
  }

  private final LongIndex index = new LongIndex();
  private final List<Row> rows = new ArrayList<>();
  private final float[] scores;

  /** The bit sets of the {@link #GROUPS}. */
  private final long[] groups = new long[GROUPS.size()];

  private long step;

  Perceptron(List<PosTag> tags) {
    scores = new float[tags.size()];
    for (int group = 0; group < groups.length; group++) {
      for (int tag = 0; tag < tags.size(); tag++) {
        groups[group] |= tags.get(tag).code().matches(GROUPS.get(group)) ? 1L << tag : 0;
      }
    }
  }

  /** Learns anew from here. The average is then one of several runs, whose accidents cancel. */
  void restart() {
    for (Row row : rows) {
      for (int tag = 0; tag < scores.length; tag++) {
        add(row, tag, -row.weights[tag]);
      }
    }
  }

  /** Learns from one word, and returns the candidate that it would have chosen beforehand. */
  int learn(long[] features, int count, long candidates, int right) {
    step++;
    score(features, count);
    int rival = best(((1L << scores.length) - 1) & ~(1L << right));
    if (scores[right] - scores[rival] < MARGIN) {
      for (int i = 0; i < count; i++) {
        Row row = rowOf(features[i]);
        update(row, right, 1, rival);
        update(row, rival, -1, right);
      }
    }
    return best(candidates);
  }

  /** Returns the weights averaged over all steps, scaled to fill the range that a model allows. */
  SortedMap<Feature, short[]> average(SymbolTable symbols) {
    double largest = 1;
    for (Row row : rows) {
      for (int tag = 0; tag < scores.length; tag++) {
        largest = Math.max(largest, Math.abs(total(row, tag)));
      }
    }
    SortedMap<Feature, short[]> averages = new TreeMap<>();
    for (Row row : rows) {
      averages.put(Feature.unpack(row.feature, symbols), scale(row, largest));
    }
    return averages;
  }

  private Row rowOf(long feature) {
    int id = index.find(feature);
    if (id == LongIndex.ABSENT) {
      id = index.add(feature);
      rows.add(new Row(feature, scores.length));
    }
    return rows.get(id);
  }

  private void score(long[] features, int count) {
    Arrays.fill(scores, 0);
    for (int i = 0; i < count; i++) {
      int id = index.find(features[i]);
      if (id != LongIndex.ABSENT) {
        float[] weights = rows.get(id).weights;
        for (int tag = 0; tag < scores.length; tag++) {
          scores[tag] += weights[tag];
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

  private void update(Row row, int tag, int sign, int opponent) {
    float change = sign * (float) Math.sqrt(FULL_STEPS / (FULL_STEPS + row.updates[tag]++));
    add(row, tag, change);
    for (long group : groups) {
      if (((group >>> tag) & ~(group >>> opponent) & 1) != 0) {
        for (long rest = group; rest != 0; rest &= rest - 1) {
          add(row, Long.numberOfTrailingZeros(rest), change / 2);
        }
      }
    }
  }

  private void add(Row row, int tag, float change) {
    row.weights[tag] += change;
    row.timedUpdates[tag] += (double) change * step;
  }

  /** Returns the sum of a weight over all steps. */
  private double total(Row row, int tag) {
    return (double) row.weights[tag] * (step + 1) - row.timedUpdates[tag];
  }

  private short[] scale(Row row, double largest) {
    short[] weights = new short[scores.length];
    for (int tag = 0; tag < weights.length; tag++) {
      weights[tag] = (short) Math.round(total(row, tag) / largest * ModelDefinition.MAX_WEIGHT);
    }
    return weights;
  }
}
