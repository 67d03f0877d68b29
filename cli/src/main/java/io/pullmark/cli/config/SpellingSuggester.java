package io.pullmark.cli.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds what a misspelt word was meant to be. */
final class SpellingSuggester {
  private SpellingSuggester() {}

  /** A word that is a part of one that is known, as math is of enable-math, is nearest to that. */
  static String nearest(String word, Collection<String> known) {
    String plain = word.toLowerCase(Locale.ROOT).replace('_', '-');
    return known.stream()
        .sorted()
        .min(
            Comparator.comparing((String each) -> !each.endsWith("-" + plain))
                .thenComparingInt(each -> distance(plain, each)))
        .orElseThrow();
  }

  /** The number of chars to insert, delete or replace. */
  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
