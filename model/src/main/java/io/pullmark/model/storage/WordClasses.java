package io.pullmark.model.storage;

import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.SymbolTable;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values of {@link Attribute#SEEN} or {@link Attribute#WORDNET}, from symbol to symbol. */
public final class WordClasses {
  private final SymbolTable symbols;
  private final int unlisted;
  private final int[] classes;

  WordClasses(SymbolTable symbols) {
    this.symbols = symbols;
    unlisted = symbols.find(Attribute.UNLISTED);
    classes = new int[symbols.size()];
    Arrays.fill(classes, unlisted);
  }

  void put(int word, int wordClass) {
    classes[word] = wordClass;
  }

  public int of(int word) {
    return word == SymbolTable.ABSENT ? unlisted : classes[word];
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
