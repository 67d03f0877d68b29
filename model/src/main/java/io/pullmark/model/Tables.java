package io.pullmark.model;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The content of the binary form: a {@link Definition} with numbers in place of its strings. */
record Tables(
    Symbols symbols,
    List<PosTag> tags,
    List<Listing> words,
    WordClasses seen,
    WordClasses wordNet,
    SparseWeights weights) {

  /** The symbol of a word seen in training, and the bit set of the tags that it may get. */
  record Listing(int word, long candidates) {}

  Definition decompile() {
    SortedMap<String, Long> candidates = new TreeMap<>();
    for (Listing listing : words) {
      candidates.put(symbols.text(listing.word()), listing.candidates());
    }
    SortedMap<Feature, short[]> features = new TreeMap<>();
    for (int i = 0; i < weights.size(); i++) {
      features.put(Feature.unpack(weights.key(i), symbols), weights.byTag(i, tags.size()));
    }
    return new Definition(tags, candidates, seen.toMap(), wordNet.toMap(), features);
  }
}
