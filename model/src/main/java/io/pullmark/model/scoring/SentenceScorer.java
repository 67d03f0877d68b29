package io.pullmark.model.scoring;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.storage.DecodedModel;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** Tags a sentence greedily from left to right, through a window of five words. */
public final class SentenceScorer {
  private static final int TAG_BITS = 6;
  private static final int TAG_MASK = (1 << TAG_BITS) - 1;

  private final PosTag[] tags;
  private final TagHistoryWeights histories;
  private final Vocabulary vocabulary;

  public SentenceScorer(DecodedModel tables) {
    tags = tables.tags().toArray(new PosTag[0]);
    histories = new TagHistoryWeights(tables.tags(), tables.symbols());
    AttributeWeights attributes = new AttributeWeights();
    Int2ObjectMap<PairWeights> pairs = new Int2ObjectOpenHashMap<>();
    short[] weights = new short[tags.length];
    for (int feature = 0; feature < tables.weights().size(); feature++) {
      long key = tables.weights().key(feature);
      tables.weights().copy(feature, weights);
      FeatureTemplate template = FeatureTemplate.of(key);
      int first = FeatureTemplate.value(key, 0);
      switch (template.kind()) {
        case HISTORY -> histories.add(key, weights);
        case ATTRIBUTE -> attributes.add(template.parts.get(0), first, weights);
        case PAIR ->
            pairs
                .computeIfAbsent(first, word -> new PairWeights())
                .add(template, FeatureTemplate.value(key, 1), tables.words().get(first), weights);
      }
    }
    vocabulary = new Vocabulary(tables, attributes, pairs);
  }

  public void tag(char[] chars, int[] bounds, int count, PosTag[] result) {
    WordWindow window = new WordWindow(vocabulary, chars, bounds, count);
    int twoBefore = histories.edge();
    int before = histories.edge();
    for (int i = 0; i < count; i++) {
      window.advance();
      long candidates = window.here.candidates();
      boolean fixed = Long.bitCount(candidates) == 1;
      int tag = fixed ? Long.numberOfTrailingZeros(candidates) : choose(window, twoBefore, before);
      result[i] = tags[tag];
      twoBefore = before;
      before = tag;
    }
  }

  private int choose(WordWindow window, int tagTwoBefore, int tagBefore) {
    // An unknown word has no pairs, so its many candidates read zeros at any shift.
    WordWeights word = window.here;
    long withTag = word.pair(FeatureTemplate.WITH_TAG_BEFORE, histories.symbol(tagBefore));
    long withBefore = word.pair(FeatureTemplate.WITH_WORD_BEFORE, window.before.lower());
    long withAfter = word.pair(FeatureTemplate.WITH_WORD_AFTER, window.after.lower());
    long withSeen = word.pair(FeatureTemplate.WITH_SEEN_AFTER, window.after.seen());
    short[] history = histories.of(tagTwoBefore, tagBefore);
    int best = 0;
    int shift = 0;
    for (long rest = word.candidates(); rest != 0; rest &= rest - 1) {
      int tag = Long.numberOfTrailingZeros(rest);
      int score = history[tag] + window.score(tag);
      score += (byte) (withTag >> shift) + (byte) (withBefore >> shift);
      score += (byte) (withAfter >> shift) + (byte) (withSeen >> shift);
      shift += Byte.SIZE;
      // With the tag below the score, a maximum finds the winner with no branch to mispredict.
      // The earlier tag wins a tie.
      best = Math.max(best, (score << TAG_BITS) | (TAG_MASK - tag));
    }
    return TAG_MASK - (best & TAG_MASK);
  }
}
