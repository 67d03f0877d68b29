package io.pullmark.model;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The content of the binary form: a {@link Definition} with symbols in place of its strings. */
record Tables(
    Symbols symbols,
    List<PosTag> tags,
    long unknown,
    Int2LongMap words,
    WordClasses seen,
    WordClasses wordNet,
    SparseWeights weights) {

  Definition decompile() {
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
    return new Definition(tags, unknown, candidates, seen.toMap(), wordNet.toMap(), features);
  }
}
