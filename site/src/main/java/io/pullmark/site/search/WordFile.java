package io.pullmark.site.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Some of the index's words, each with the pages that have it. Threads can share it.
 *
 * <p>As text, it has a line for each word in order: the word, a space, and a number for each page.
 * That is the page's distance from the one before, with the weight in its low bits. It is written
 * five bits at a time from the lowest, counted from {@code ]} in the last char and else from {@code
 * 0}.
 */
final class WordFile {
  private static final int WEIGHT_MASK = (1 << WordWeights.BITS) - 1;

  private final Map<String, Postings> words = new HashMap<>();

  synchronized void add(String word, int page, int weight) {
    words.computeIfAbsent(word, unused -> new Postings()).add(page << WordWeights.BITS | weight);
  }

  synchronized void remove(String word, int page) {
    words.computeIfPresent(word, (unused, postings) -> postings.remove(page) ? postings : null);
  }

  synchronized String text() {
    StringBuilder text = new StringBuilder("\n");
    new TreeMap<>(words)
        .forEach((word, postings) -> postings.appendTo(text.append(word).append(' ')));
    return text.toString();
  }

  private static final class Postings {
    private int[] entries = new int[2];
    private int size;

    void add(int entry) {
      if (size == entries.length) {
        entries = Arrays.copyOf(entries, 2 * size);
      }
      entries[size++] = entry;
    }

    /** Tells whether any page is left. */
    boolean remove(int page) {
      for (int at = 0; at < size; at++) {
        if (entries[at] >> WordWeights.BITS == page) {
          size--;
          System.arraycopy(entries, at + 1, entries, at, size - at);
          break;
        }
      }
      return size > 0;
    }

    void appendTo(StringBuilder text) {
      Arrays.sort(entries, 0, size);
      int before = 0;
      for (int at = 0; at < size; at++) {
        int number = entries[at] - before;
        for (; number >= 32; number >>= 5) {
          text.append((char) ('0' + (number & 31)));
        }
        text.append((char) (']' + number));
        before = entries[at] & ~WEIGHT_MASK;
      }
      text.append('\n');
    }
  }
}
