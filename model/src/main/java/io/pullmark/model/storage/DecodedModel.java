package io.pullmark.model.storage;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Feature;
import io.pullmark.model.features.SymbolTable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The content of the binary form: a {@link ModelDefinition} with symbols in place of its strings.
 */
public record DecodedModel(
    int version,
    SymbolTable symbols,
    List<PosTag> tags,
    long unknown,
    KnownWords words,
    WordClasses seen,
    WordClasses wordNet,
    WordClasses written,
    int verbMargin,
    StoredFeatures features) {

  public ModelDefinition decompile() {
    SortedMap<String, Long> candidates = new TreeMap<>();
    for (int word = 0; word < words.size(); word++) {
      candidates.put(symbols.text(words.symbol(word)), words.candidates(word));
    }
    SortedMap<Feature, short[]> weights = new TreeMap<>();
    byte[] row = new byte[tags.size()];
    for (int first = 0; first < symbols.size(); first++) {
      StoredFeatures.Cursor feature = features.find(first, -1L);
      while (feature.next(row)) {
        short[] byTag = new short[row.length];
        for (int tag = 0; tag < row.length; tag++) {
          byTag[tag] = row[tag];
        }
        weights.put(
            Feature.unpack(feature.template().key(first, feature.second()), symbols), byTag);
      }
    }
    return new ModelDefinition(
        version,
        tags,
        unknown,
        candidates,
        seen.toMap(),
        wordNet.toMap(),
        written.toMap(),
        verbMargin,
        weights);
  }
}
