package io.pullmark.model.scoring;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.SymbolTable;
import java.util.List;

/** For each two tags that may come before a word, the sum of their features and the bias. */
final class TagHistoryWeights {
  /** The symbol of each tag, and last that of the edge of the sentence. */
  private final int[] symbols;

  private final short[][] sums;

  TagHistoryWeights(List<PosTag> tags, SymbolTable table) {
    symbols = new int[tags.size() + 1];
    for (int tag = 0; tag < symbols.length; tag++) {
      symbols[tag] = table.find(tag < tags.size() ? tags.get(tag).code() : Attribute.EDGE);
    }
    sums = new short[symbols.length * symbols.length][tags.size()];
  }

  /** Returns what stands in for a tag before the start of a sentence. */
  int edge() {
    return symbols.length - 1;
  }

  int symbol(int tag) {
    return symbols[tag];
  }

  short[] of(int twoBefore, int before) {
    return sums[twoBefore * symbols.length + before];
  }

  /** Adds a feature to every history that has it. */
  void add(long key, short[] weights) {
    FeatureTemplate template = FeatureTemplate.of(key);
    for (int before = 0; before < symbols.length; before++) {
      if (template == FeatureTemplate.BIAS || symbols[before] == FeatureTemplate.value(key, 0)) {
        addAfter(before, key, weights);
      }
    }
  }

  private void addAfter(int before, long key, short[] weights) {
    boolean anyEarlierTag = FeatureTemplate.of(key) != FeatureTemplate.TWO_TAGS_BEFORE;
    for (int twoBefore = 0; twoBefore < symbols.length; twoBefore++) {
      if (anyEarlierTag || symbols[twoBefore] == FeatureTemplate.value(key, 1)) {
        short[] sum = of(twoBefore, before);
        for (int tag = 0; tag < sum.length; tag++) {
          sum[tag] = (short) (sum[tag] + weights[tag]);
        }
      }
    }
  }
}
