package io.pullmark.model.scoring;

import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.ContextValues;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.SymbolTable;
import io.pullmark.model.storage.DecodedModel;
import io.pullmark.model.storage.StoredFeatures;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The weights of the features whose second value is one of the {@link ContextValues}. Each first
 * value has a table, in which an attribute's constant plus its value's number gives a row by tag.
 */
final class ContextWeights {
  static final int TAG = 0;
  static final int LIKELY = TAG + ContextValues.of(Attribute.TAG).size();
  static final int VERB = LIKELY + ContextValues.of(Attribute.LIKELY).size();
  static final int CLAUSE = VERB + ContextValues.of(Attribute.VERB).size();
  static final int CASING = CLAUSE + ContextValues.of(Attribute.CLAUSE).size();
  private static final int ROWS = CASING + ContextValues.of(Attribute.CASING).size();

  private final DecodedModel model;
  private final byte[][] empty = new byte[ROWS][];
  private final Map<Long, Integer> rowOfValue = new HashMap<>();

  /** Words of one class share a table, which is made when the first of them is met. */
  private final Map<Long, byte[][]> tables = new ConcurrentHashMap<>();

  ContextWeights(DecodedModel model) {
    this.model = model;
    Arrays.fill(empty, new byte[model.tags().size()]);
    number(Attribute.TAG, TAG);
    number(Attribute.LIKELY, LIKELY);
    number(Attribute.VERB, VERB);
    number(Attribute.CLAUSE, CLAUSE);
    number(Attribute.CASING, CASING);
  }

  byte[][] of(Attribute attribute, int value) {
    long key = key(attribute, value);
    byte[][] table = tables.get(key);
    if (table == null) {
      table = decode(attribute, value);
      tables.put(key, table);
    }
    return table;
  }

  private byte[][] decode(Attribute attribute, int value) {
    byte[][] table = empty;
    byte[] weights = new byte[model.tags().size()];
    StoredFeatures.Cursor features =
        model
            .features()
            .find(value, FeatureTemplate.select(FeatureTemplate.Kind.CONTEXT, attribute));
    while (features.next(weights)) {
      Integer row =
          rowOfValue.get(key(features.template().parts.get(1).attribute(), features.second()));
      if (row != null) {
        table = table == empty ? empty.clone() : table;
        table[row] = weights.clone();
      }
    }
    return table;
  }

  private void number(Attribute attribute, int firstRow) {
    List<String> values = ContextValues.of(attribute);
    for (int i = 0; i < values.size(); i++) {
      int symbol = model.symbols().find(values.get(i));
      if (symbol != SymbolTable.ABSENT) {
        rowOfValue.put(key(attribute, symbol), firstRow + i);
      }
    }
  }

  private static long key(Attribute attribute, int value) {
    return (long) value * Attribute.COUNT + attribute.ordinal();
  }
}
