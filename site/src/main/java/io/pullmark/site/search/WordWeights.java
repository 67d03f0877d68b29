package io.pullmark.site.search;

import io.pullmark.site.search.PageText.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How much each word says about a page: 12 to 15 in its title, 6 to 9 in a heading, the more the
 * shorter that is, and 1 to 4 in its text. Steps are coarse, so most edits change few weights.
 */
final class WordWeights {
  static final int BITS = 4;

  private static final int TITLE = 15;
  private static final int HEADING = 9;
  private static final int MOST_IN_TEXT = 4;

  private WordWeights() {}

  static Map<String, Integer> of(PageText page) {
    Map<String, Integer> weights = new HashMap<>();
    for (Section section : page.sections()) {
      IndexWords.forEach(section.text(), word -> weights.merge(word, 1, Integer::sum));
    }
    weights.replaceAll((word, count) -> Math.min(MOST_IN_TEXT, bitLength(count)));
    for (Section section : page.sections()) {
      raise(weights, section.heading(), HEADING);
    }
    raise(weights, page.title(), TITLE);
    return weights;
  }

  private static void raise(Map<String, Integer> weights, String heading, int most) {
    List<String> words = new ArrayList<>();
    IndexWords.forEach(heading, words::add);
    int weight = most - Math.min(3, bitLength(words.size() - 1));
    words.forEach(word -> weights.merge(word, weight, Math::max));
  }

  private static int bitLength(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }
}
