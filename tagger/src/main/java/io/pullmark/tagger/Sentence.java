package io.pullmark.tagger;

import io.pullmark.event.Span;
import java.util.List;

/**
 * A sentence, or a heading, a cell or the like.
 *
 * @param words its tokens; at least one
 */
public record Sentence(List<Word> words) {
  /**
   * Copies the list.
   *
   * @throws IllegalArgumentException if it is empty
   */
  public Sentence {
    words = List.copyOf(words);
    if (words.isEmpty()) {
      throw new IllegalArgumentException("a sentence has at least one word");
    }
  }

  /** {@return its words, with one space where they are apart} */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Word word : words) {
      text.append(word.text()).append(word.spaceAfter() ? " " : "");
    }
    return text.toString().stripTrailing();
  }

  /** {@return from its first word to its last in the source} */
  public Span span() {
    return TaggedBlock.union(words.get(0).span(), words.get(words.size() - 1).span());
  }
}
