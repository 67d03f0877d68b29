package io.pullmark.convert.inlines;

import java.util.BitSet;

/** How far each element of a leaf has left its author's spelling, by the index of its start. */
final class SpellingFallbacks {
  private final BitSet once = new BitSet();
  private final BitSet twice = new BitSet();

  /** Returns whether it keeps its own marker, or stays a bare link. */
  boolean isOriginal(int element) {
    return !once.get(element);
  }

  /** Returns whether it needs the spelling that works anywhere. */
  boolean isLastResort(int element) {
    return twice.get(element);
  }

  void demote(BitSet elements) {
    elements.stream().forEach(element -> (once.get(element) ? twice : once).set(element));
  }

  void demoteAll(int elements) {
    once.set(0, elements);
    twice.set(0, elements);
  }
}
