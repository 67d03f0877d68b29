package io.pullmark.model;

/** Tags a sentence greedily from left to right, through a window of five words. */
final class Scorer {
  private final PosTag[] tags;
  private final Weights weights;
  private final Vocabulary vocabulary;

  /** The symbol of each tag, and last that of the edge of the sentence. */
  private final int[] tagSymbols;

  /** By the two tags before a word: the sum of their features and the bias. */
  private final long[][] histories;

  Scorer(Tables tables) {
    tags = tables.tags().toArray(new PosTag[0]);
    weights = new Weights(tables.weights());
    vocabulary = new Vocabulary(tables, weights);
    tagSymbols = new int[tags.length + 1];
    for (int tag = 0; tag < tagSymbols.length; tag++) {
      tagSymbols[tag] =
          tables.symbols().find(tag < tags.length ? tags[tag].code() : Attribute.EDGE);
    }
    histories = new long[tagSymbols.length * tagSymbols.length][];
    for (int i = 0; i < histories.length; i++) {
      histories[i] =
          sumHistory(tagSymbols[i / tagSymbols.length], tagSymbols[i % tagSymbols.length]);
    }
  }

  private long[] sumHistory(int twoBefore, int before) {
    long[] row = weights.of(Template.BIAS, 0, 0).clone();
    Rows.addAll(row, weights.of(Template.TAG_BEFORE, before, 0));
    Rows.addAll(row, weights.of(Template.TWO_TAGS_BEFORE, twoBefore, before));
    return row;
  }

  void tag(char[] chars, int[] bounds, int count, PosTag[] result) {
    Word[] window = vocabulary.lookUp(chars, bounds, count);
    int twoBefore = tags.length;
    int before = tags.length;
    for (int i = 0; i < count; i++) {
      long candidates = window[i + Template.REACH].candidates();
      boolean fixed = (candidates & (candidates - 1)) == 0;
      int tag =
          fixed
              ? Long.numberOfTrailingZeros(candidates)
              : choose(window, i + Template.REACH, twoBefore, before);
      result[i] = tags[tag];
      twoBefore = before;
      before = tag;
    }
  }

  private int choose(Word[] words, int at, int tagTwoBefore, int tagBefore) {
    Word word = words[at];
    Word before = words[at - 1];
    Word after = words[at + 1];
    long[] history = histories[tagTwoBefore * tagSymbols.length + tagBefore];
    long[] tagAndWord = weights.of(Template.TAG_AND_WORD, tagSymbols[tagBefore], word.lower());
    long[] pairBefore = weights.of(Template.PAIR_BEFORE, before.lower(), word.lower());
    long[] pairAfter = weights.of(Template.PAIR_AFTER, word.lower(), after.lower());
    long[] wordAndSeen = weights.of(Template.WORD_AND_SEEN, word.lower(), after.seen());
    long[] twoBefore = words[at - 2].rows();
    long[] twoAfter = words[at + 2].rows();
    int best = 0;
    for (long rest = word.candidates(); rest != 0; rest &= rest - 1) {
      int tag = Long.numberOfTrailingZeros(rest);
      int i = tag / Rows.LANES;
      long totals = history[i] + tagAndWord[i] + pairBefore[i] + pairAfter[i] + wordAndSeen[i];
      totals += twoBefore[Word.TWO_BEFORE + i] + before.rows()[Word.BEFORE + i];
      totals += word.rows()[Word.HERE + i];
      totals += after.rows()[Word.AFTER + i] + twoAfter[Word.TWO_AFTER + i];
      best = Math.max(best, Rows.rank(totals, tag));
    }
    return Rows.tagOf(best);
  }
}
