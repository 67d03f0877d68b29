package io.pullmark.model;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values of {@link Attribute#SEEN} or {@link Attribute#WORDNET}, from symbol to symbol. */
final class WordClasses {
  private final Symbols symbols;
  private final int unlisted;
  private final int[] classes;

  WordClasses(Symbols symbols) {
    this.symbols = symbols;
    unlisted = symbols.find(Attribute.UNLISTED);
    classes = new int[symbols.size()];
    Arrays.fill(classes, unlisted);
  }

  void put(int word, int wordClass) {
    classes[word] = wordClass;
  }

  int of(int word) {
    return word == Symbols.ABSENT ? unlisted : classes[word];
  }

  SortedMap<String, String> toMap() {
    SortedMap<String, String> map = new TreeMap<>();
    for (int word = 0; word < classes.length; word++) {
      if (classes[word] != unlisted) {
        map.put(symbols.text(word), symbols.text(classes[word]));
      }
    }
    return map;
  }
}
