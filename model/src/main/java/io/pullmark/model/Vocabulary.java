package io.pullmark.model;

import org.jspecify.annotations.Nullable;

/** Turns chars into {@link Word}s: once for those seen in training, and on demand for others. */
final class Vocabulary {
  private static final Attribute[] SPELLED = Attribute.SPELLED.toArray(new Attribute[0]);

  private final Symbols symbols;
  private final WordClasses seen;
  private final WordClasses wordNet;
  private final Weights weights;
  private final long anyTag;

  /** Apart from {@link #symbols}, which is ten times the size, so that it stays in the cache. */
  private final Symbols knownSpellings;

  private final Word[] knownWords;
  private final Word opaqueNoun;
  private final Word edge;

  Vocabulary(Tables tables, Weights weights) {
    this.symbols = tables.symbols();
    this.seen = tables.seen();
    this.wordNet = tables.wordNet();
    this.weights = weights;
    anyTag = Definition.anyOf(tables.tags());
    knownSpellings = new Symbols(tables.words().size());
    knownWords = new Word[tables.words().size()];
    Spelling spelling = new Spelling();
    for (Tables.Listing listing : tables.words()) {
      String text = symbols.text(listing.word());
      knownWords[knownSpellings.intern(text)] = sum(spelling.read(text), listing.candidates());
    }
    opaqueNoun = sum(spelling.read(""), 1L << tables.tags().indexOf(PosTag.NN));
    edge = sumEdge();
  }

  /** Returns the words of a sentence, with {@link Template#REACH} edges at each end. */
  Word[] lookUp(char[] chars, int[] bounds, int count) {
    Word[] words = new Word[count + 2 * Template.REACH];
    for (int i = 0; i < Template.REACH; i++) {
      words[i] = edge;
      words[words.length - 1 - i] = edge;
    }
    Spelling spelling = null;
    for (int i = 0; i < count; i++) {
      int start = bounds[2 * i];
      int end = bounds[2 * i + 1];
      Word word = find(chars, start, end);
      if (word == null) {
        spelling = spelling == null ? new Spelling() : spelling;
        word = resolve(spelling.read(chars, start, end));
      }
      words[Template.REACH + i] = word;
    }
    return words;
  }

  /** Returns a word that is known just as it is written, as most are, or else null. */
  private @Nullable Word find(char[] chars, int start, int end) {
    if (start == end) {
      return opaqueNoun;
    }
    int id = knownSpellings.find(chars, start, end);
    return id == Symbols.ABSENT ? null : knownWords[id];
  }

  /** Returns any word. It allocates only if the word is unknown even when normalised. */
  private Word resolve(Spelling spelling) {
    int id = spelling.find(Attribute.CASED, knownSpellings);
    return id == Symbols.ABSENT ? sum(spelling, anyTag) : knownWords[id];
  }

  private Word sum(Spelling spelling, long candidates) {
    long[] rows = new long[Word.LENGTH];
    for (Attribute attribute : SPELLED) {
      add(rows, attribute, spelling.find(attribute, symbols));
    }
    int lower = spelling.find(Attribute.WORD, symbols);
    add(rows, Attribute.SEEN, seen.of(lower));
    add(rows, Attribute.WORDNET, wordNet.of(lower));
    return new Word(candidates, lower, seen.of(lower), rows);
  }

  private Word sumEdge() {
    int value = symbols.find(Attribute.EDGE);
    long[] rows = new long[Word.LENGTH];
    for (Attribute attribute : Attribute.values()) {
      add(rows, attribute, value);
    }
    return new Word(anyTag, value, value, rows);
  }

  private void add(long[] rows, Attribute attribute, int value) {
    if (value != Symbols.ABSENT) {
      Rows.addAll(rows, weights.of(attribute, value));
    }
  }
}
