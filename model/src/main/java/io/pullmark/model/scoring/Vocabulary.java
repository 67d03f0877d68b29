package io.pullmark.model.scoring;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.Spelling;
import io.pullmark.model.features.SymbolTable;
import io.pullmark.model.storage.DecodedModel;
import io.pullmark.model.storage.WordClasses;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns chars into {@link WordWeights}s: once for those that the model lists, and on demand for
 * others.
 */
final class Vocabulary {
  private static final Attribute[] SPELLED = Attribute.SPELLED.toArray(new Attribute[0]);

  private final SymbolTable symbols;
  private final WordClasses seen;
  private final WordClasses wordNet;
  private final AttributeWeights weights;
  private final long unknownTags;

  /** Apart from {@link #symbols}, which is many times the size, so that it stays in the cache. */
  private final SymbolTable knownSpellings;

  private final WordWeights[] knownWords;
  private final UnknownWordCache recent = new UnknownWordCache();
  private final WordWeights opaqueNoun;
  private final WordWeights edge;

  Vocabulary(DecodedModel tables, AttributeWeights weights, Int2ObjectMap<PairWeights> pairs) {
    this.symbols = tables.symbols();
    this.seen = tables.seen();
    this.wordNet = tables.wordNet();
    this.weights = weights;
    unknownTags = tables.unknown();
    knownSpellings = new SymbolTable(2 * tables.words().size()); // Spare room shortens the probes.
    List<WordWeights> words = new ArrayList<>(tables.words().size());
    Spelling spelling = new Spelling();
    for (Int2LongMap.Entry word : tables.words().int2LongEntrySet()) {
      String text = symbols.text(word.getIntKey());
      PairWeights own = pairs.get(word.getIntKey());
      WordWeights summed =
          sum(
              spelling.read(text),
              own == null ? PairWeights.NONE : own.table(),
              word.getLongValue());
      for (String written : Spelling.waysToWrite(text)) {
        if (knownSpellings.intern(written) == words.size()) {
          words.add(summed);
        }
      }
    }
    knownWords = words.toArray(new WordWeights[0]);
    opaqueNoun = sum(spelling.read(""), PairWeights.NONE, 1L << tables.tags().indexOf(PosTag.NN));
    edge = sumEdge();
  }

  /** Returns what lies beyond both ends of a sentence. */
  WordWeights edge() {
    return edge;
  }

  /** Returns a word that is known or recent just as it is written, as most are, or else null. */
  @Nullable WordWeights find(char[] chars, int start, int end) {
    if (start == end) {
      return opaqueNoun;
    }
    int id = knownSpellings.find(chars, start, end);
    return id == SymbolTable.ABSENT ? recent.find(chars, start, end) : knownWords[id];
  }

  /** Returns any word. It allocates only if the word is unknown even when normalised. */
  WordWeights resolve(Spelling spelling, char[] chars, int start, int end) {
    int id = spelling.read(chars, start, end).find(Attribute.CASED, knownSpellings);
    if (id != SymbolTable.ABSENT) {
      return knownWords[id];
    }
    WordWeights word = sum(spelling, PairWeights.NONE, unknownTags);
    recent.add(chars, start, end, word);
    return word;
  }

  private WordWeights sum(Spelling spelling, long[] pairs, long candidates) {
    long[] rows = WeightRows.newSum();
    for (Attribute attribute : SPELLED) {
      add(rows, attribute, spelling.find(attribute, symbols));
    }
    int lower = spelling.find(Attribute.WORD, symbols);
    add(rows, Attribute.SEEN, seen.of(lower));
    add(rows, Attribute.WORDNET, wordNet.of(lower));
    return new WordWeights(candidates, pairs, lower, seen.of(lower), rows);
  }

  private WordWeights sumEdge() {
    int value = symbols.find(Attribute.EDGE);
    long[] rows = WeightRows.newSum();
    for (Attribute attribute : Attribute.values()) {
      add(rows, attribute, value);
    }
    return new WordWeights(unknownTags, PairWeights.NONE, value, value, rows);
  }

  private void add(long[] rows, Attribute attribute, int value) {
    if (value != SymbolTable.ABSENT) {
      WeightRows.addAll(rows, weights.of(attribute, value));
    }
  }
}
