package io.pullmark.model;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns chars into {@link Word}s: once for those that the model lists, and on demand for others.
 */
final class Vocabulary {
  private static final Attribute[] SPELLED = Attribute.SPELLED.toArray(new Attribute[0]);

  private final Symbols symbols;
  private final WordClasses seen;
  private final WordClasses wordNet;
  private final AttributeWeights weights;
  private final long unknownTags;

  /** Apart from {@link #symbols}, which is many times the size, so that it stays in the cache. */
  private final Symbols knownSpellings;

  private final Word[] knownWords;
  private final RecentWords recent = new RecentWords();
  private final Word opaqueNoun;
  private final Word edge;

  Vocabulary(Tables tables, AttributeWeights weights, Int2ObjectMap<PairWeights> pairs) {
    this.symbols = tables.symbols();
    this.seen = tables.seen();
    this.wordNet = tables.wordNet();
    this.weights = weights;
    unknownTags = tables.unknown();
    knownSpellings = new Symbols(2 * tables.words().size()); // Spare room shortens the probes.
    List<Word> words = new ArrayList<>(tables.words().size());
    Spelling spelling = new Spelling();
    for (Int2LongMap.Entry word : tables.words().int2LongEntrySet()) {
      String text = symbols.text(word.getIntKey());
      PairWeights own = pairs.get(word.getIntKey());
      Word summed =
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
    knownWords = words.toArray(new Word[0]);
    opaqueNoun = sum(spelling.read(""), PairWeights.NONE, 1L << tables.tags().indexOf(PosTag.NN));
    edge = sumEdge();
  }

  /** Returns what lies beyond both ends of a sentence. */
  Word edge() {
    return edge;
  }

  /** Returns a word that is known or recent just as it is written, as most are, or else null. */
  @Nullable Word find(char[] chars, int start, int end) {
    if (start == end) {
      return opaqueNoun;
    }
    int id = knownSpellings.find(chars, start, end);
    return id == Symbols.ABSENT ? recent.find(chars, start, end) : knownWords[id];
  }

  /** Returns any word. It allocates only if the word is unknown even when normalised. */
  Word resolve(Spelling spelling, char[] chars, int start, int end) {
    int id = spelling.read(chars, start, end).find(Attribute.CASED, knownSpellings);
    if (id != Symbols.ABSENT) {
      return knownWords[id];
    }
    Word word = sum(spelling, PairWeights.NONE, unknownTags);
    recent.add(chars, start, end, word);
    return word;
  }

  private Word sum(Spelling spelling, long[] pairs, long candidates) {
    long[] rows = Rows.newSum();
    for (Attribute attribute : SPELLED) {
      add(rows, attribute, spelling.find(attribute, symbols));
    }
    int lower = spelling.find(Attribute.WORD, symbols);
    add(rows, Attribute.SEEN, seen.of(lower));
    add(rows, Attribute.WORDNET, wordNet.of(lower));
    return new Word(candidates, pairs, lower, seen.of(lower), rows);
  }

  private Word sumEdge() {
    int value = symbols.find(Attribute.EDGE);
    long[] rows = Rows.newSum();
    for (Attribute attribute : Attribute.values()) {
      add(rows, attribute, value);
    }
    return new Word(unknownTags, PairWeights.NONE, value, value, rows);
  }

  private void add(long[] rows, Attribute attribute, int value) {
    if (value != Symbols.ABSENT) {
      Rows.addAll(rows, weights.of(attribute, value));
    }
  }
}
