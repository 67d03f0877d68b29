package io.pullmark.model.storage;

import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.SymbolTable;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values of an attribute that a model lists by word, from symbol to symbol. */
public final class WordClasses {
  private final SymbolTable symbols;
  private final int unlisted;

  /** The symbol of each word's class plus one, or zero. */
  private final int[] classes;

  WordClasses(SymbolTable symbols) {
    this.symbols = symbols;
    unlisted = symbols.find(Attribute.UNLISTED);
    classes = new int[symbols.size()];
  }

  void put(int word, int wordClass) {
    classes[word] = wordClass + 1;
  }

  public int of(int word) {
    return word == SymbolTable.ABSENT || classes[word] == 0 ? unlisted : classes[word] - 1;
  }

  SortedMap<String, String> toMap() {
    SortedMap<String, String> map = new TreeMap<>();
    for (int word = 0; word < classes.length; word++) {
      if (of(word) != unlisted) {
        map.put(symbols.text(word), symbols.text(of(word)));
      }
    }
    return map;
  }
}
