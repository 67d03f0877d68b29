package io.pullmark.model.storage;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Feature;
import io.pullmark.model.features.SymbolTable;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The content of the binary form: a {@link ModelDefinition} with symbols in place of its strings.
 */
public record DecodedModel(
    SymbolTable symbols,
    List<PosTag> tags,
    long unknown,
    Int2LongMap words,
    WordClasses seen,
    WordClasses wordNet,
    SparseWeights weights) {

  public ModelDefinition decompile() {
    SortedMap<String, Long> candidates = new TreeMap<>();
    for (Int2LongMap.Entry word : words.int2LongEntrySet()) {
      candidates.put(symbols.text(word.getIntKey()), word.getLongValue());
    }
    SortedMap<Feature, short[]> features = new TreeMap<>();
    for (int i = 0; i < weights.size(); i++) {
      short[] byTag = new short[tags.size()];
      weights.copy(i, byTag);
      features.put(Feature.unpack(weights.key(i), symbols), byTag);
    }
    return new ModelDefinition(tags, unknown, candidates, seen.toMap(), wordNet.toMap(), features);
  }
}
