package io.pullmark.model.scoring;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.ContextValues;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.SentenceContext;
import io.pullmark.model.features.WordTraits;
import io.pullmark.model.storage.DecodedModel;
import java.util.Objects;

/** Tags a sentence greedily from left to right, a piece at a time. */
public final class SentenceScorer {
  private static final int REACH = FeatureTemplate.REACH;
  private static final int TAG_BITS = 6;
  private static final int TAG_MASK = (1 << TAG_BITS) - 1;

  private static final long ANY_TAG = -1;

  /** Lifts every score further above zero than any verb margin. */
  private static final int FLOOR = 1 << 16;

  private final PosTag[] tags;
  private final TagBefore[] tagsBefore;
  private final TagBefore start;
  private final Vocabulary vocabulary;
  private final long mainVerbs;
  private final int verbMargin;

  public SentenceScorer(DecodedModel model) {
    ContextWeights contexts = new ContextWeights(model);
    tags = model.tags().toArray(new PosTag[0]);
    tagsBefore = new TagBefore[tags.length];
    long verbs = 0;
    for (int tag = 0; tag < tags.length; tag++) {
      verbs |= SentenceContext.isMainVerb(tags[tag]) ? 1L << tag : 0;
      tagsBefore[tag] = TagBefore.of(tags[tag].ordinal(), model, contexts);
    }
    mainVerbs = verbs;
    verbMargin = model.verbMargin();
    start = TagBefore.of(ContextValues.EDGE, model, contexts);
    vocabulary = new Vocabulary(model, contexts);
  }

  public void tag(char[] chars, int[] bounds, int count, PosTag[] result) {
    new Sentence(count, result) {
      @Override
      VocabularyEntry word(int index) {
        Objects.checkFromToIndex(bounds[2 * index], bounds[2 * index + 1], chars.length);
        return vocabulary.find(chars, bounds[2 * index], bounds[2 * index + 1]);
      }
    }.tag();
  }

  public void tag(Object[] strings, PosTag[] result) {
    new Sentence(strings.length, result) {
      @Override
      VocabularyEntry word(int index) {
        return vocabulary.find((String) strings[index]);
      }
    }.tag();
  }

  /** The state of one call. */
  private abstract class Sentence {
    private final SentenceContext context = new SentenceContext();
    private final int count;
    private final PosTag[] result;

    /** The words of a piece, with {@link #REACH} more at each end. */
    private final VocabularyEntry[] words;

    private TagBefore twoBefore = start;
    private TagBefore before = start;

    Sentence(int count, PosTag[] result) {
      this.count = count;
      this.result = result;
      words = new VocabularyEntry[Math.min(count, SentenceContext.PIECE) + 2 * REACH];
    }

    abstract VocabularyEntry word(int index);

    final void tag() {
      for (int first = 0; first < count; first += SentenceContext.PIECE) {
        int size = Math.min(SentenceContext.PIECE, count - first);
        readPiece(first, size);
        tagPiece(first, size);
      }
      if (verbMargin > 0 && count <= SentenceContext.PIECE && context.lacksVerb()) {
        lookForVerb();
      }
    }

    /** No lookup waits for another here, so their cache misses overlap. */
    private void readPiece(int first, int size) {
      for (int i = 0; i < size + 2 * REACH; i++) {
        int index = first + i - REACH;
        words[i] = index < 0 || index >= count ? vocabulary.edge() : word(index);
      }
      context.startPiece();
      for (int i = 0; i < size; i++) {
        context.add(words[REACH + i].traits());
      }
    }

    private void tagPiece(int first, int size) {
      for (int i = 0; i < size; i++) {
        result[first + i] = accept(i, choose(i));
      }
    }

    /** Finds the word that came nearest to being a verb, and tags again with it as one. */
    private void lookForVerb() {
      int smallestLoss = verbMargin;
      int verbAt = -1;
      int verb = 0;
      rewind();
      for (int i = 0; i < count; i++) {
        int best = rank(i, ANY_TAG);
        int bestVerb = rank(i, mainVerbs);
        int loss = (best >> TAG_BITS) - (bestVerb >> TAG_BITS);
        if (loss < smallestLoss) {
          smallestLoss = loss;
          verbAt = i;
          verb = tagOf(bestVerb);
        }
        accept(i, tagOf(best));
      }
      rewind();
      for (int i = 0; i < count && verbAt >= 0; i++) {
        result[i] = accept(i, i == verbAt ? verb : choose(i));
      }
    }

    private void rewind() {
      context.forgetTags();
      twoBefore = start;
      before = start;
    }

    private PosTag accept(int index, int tag) {
      twoBefore = before;
      before = tagsBefore[tag];
      context.accept(words[REACH + index].traits(), before.number());
      return tags[tag];
    }

    private int choose(int index) {
      long candidates = words[REACH + index].candidates();
      return Long.bitCount(candidates) == 1
          ? Long.numberOfTrailingZeros(candidates)
          : tagOf(rank(index, ANY_TAG));
    }

    /** Returns the score and the tag of the best candidate among some tags, or 0 if none is. */
    private int rank(int index, long allowed) {
      VocabularyEntry previous = words[REACH + index - 1];
      VocabularyEntry word = words[REACH + index];
      VocabularyEntry next = words[REACH + index + 1];
      // An unknown word has no pairs, so its many candidates read zeros at any shift.
      long withTag = word.pair(FeatureTemplate.WITH_TAG_BEFORE, before.symbol());
      long withBefore = word.pair(FeatureTemplate.WITH_WORD_BEFORE, previous.lower());
      long withAfter = word.pair(FeatureTemplate.WITH_WORD_AFTER, next.lower());
      long withSeen = word.pair(FeatureTemplate.WITH_SEEN_AFTER, next.seen());

      int tagRow = ContextWeights.TAG + before.number();
      int likelyRow = ContextWeights.LIKELY + WordTraits.likelyTag(next.traits());
      int clauseRow = ContextWeights.CLAUSE + context.clause(index);
      short[] history = before.weights();
      byte[] twoTags = before.byContext()[ContextWeights.TAG + twoBefore.number()];
      byte[] tagAndLikely = before.byContext()[likelyRow];
      byte[] tagAndClause = before.byContext()[clauseRow];
      byte[] seenAndLikely = word.bySeen()[likelyRow];
      byte[] seenAndVerb = word.bySeen()[ContextWeights.VERB + context.lastVerb()];
      byte[] wordNetAndTag = word.byWordNet()[tagRow];
      byte[] wordNetAndClause = word.byWordNet()[clauseRow];
      byte[] writtenAndTag = word.byWritten()[tagRow];
      byte[] writtenAndCasing = word.byWritten()[ContextWeights.CASING + context.casing(index)];
      short[] farLeft = words[REACH + index - 2].around();
      short[] farRight = words[REACH + index + 2].around();

      int best = 0;
      int place = 0;
      for (long rest = word.candidates(); rest != 0; rest &= rest - 1) {
        int tag = Long.numberOfTrailingZeros(rest);
        int shift = Byte.SIZE * place;
        int score = FLOOR + word.own()[place++] + history[tag] + twoTags[tag];
        score +=
            farLeft[VocabularyEntry.index(-2, tag)]
                + previous.around()[VocabularyEntry.index(-1, tag)];
        score +=
            next.around()[VocabularyEntry.index(1, tag)] + farRight[VocabularyEntry.index(2, tag)];
        score += (byte) (withTag >> shift) + (byte) (withBefore >> shift);
        score += (byte) (withAfter >> shift) + (byte) (withSeen >> shift);
        score += tagAndLikely[tag] + tagAndClause[tag] + seenAndLikely[tag] + seenAndVerb[tag];
        score += wordNetAndTag[tag] + wordNetAndClause[tag];
        score += writtenAndTag[tag] + writtenAndCasing[tag];
        // With the tag below the score, a maximum finds the winner with no branch to mispredict.
        // The earlier tag wins a tie.
        int rank = (score << TAG_BITS) | (TAG_MASK - tag);
        best = Math.max(best, rank & -((int) (allowed >>> tag) & 1));
      }
      return best;
    }
  }

  private static int tagOf(int rank) {
    return TAG_MASK - (rank & TAG_MASK);
  }
}
