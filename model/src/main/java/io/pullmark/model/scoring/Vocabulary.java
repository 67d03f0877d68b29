package io.pullmark.model.scoring;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.Spelling;
import io.pullmark.model.features.SymbolTable;
import io.pullmark.model.features.WordTraits;
import io.pullmark.model.storage.DecodedModel;
import io.pullmark.model.storage.StoredFeatures;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns text into {@link VocabularyEntry}s. A word's weights are summed when it is first met. */
final class Vocabulary {
  /** From version 2 on, an unknown word has at most this many candidates. */
  private static final int GUESSES = 8;

  private final DecodedModel model;
  private final ContextWeights contexts;
  private final WordCache recent = new WordCache();

  /** Threads share it without a lock: a word is immutable, so a race only sums it twice. */
  private final @Nullable VocabularyEntry[] known;

  private final VocabularyEntry opaqueNoun;
  private final VocabularyEntry edge;

  Vocabulary(DecodedModel model, ContextWeights contexts) {
    this.model = model;
    this.contexts = contexts;
    known = new VocabularyEntry[model.words().size()];
    opaqueNoun = sum("", new Spelling().read(""), 1L << model.tags().indexOf(PosTag.NN), true);
    int[] edges = new int[Attribute.COUNT];
    Arrays.fill(edges, model.symbols().find(Attribute.EDGE));
    edge = sum("", edges, WordTraits.EDGE, model.unknown(), false);
  }

  /** Returns what lies beyond both ends of a sentence. */
  VocabularyEntry edge() {
    return edge;
  }

  VocabularyEntry find(String text) {
    VocabularyEntry word = recent.find(text);
    return word != null ? word : resolve(text);
  }

  VocabularyEntry find(char[] chars, int start, int end) {
    VocabularyEntry word = recent.find(chars, start, end);
    return word != null ? word : resolve(new String(chars, start, end - start));
  }

  private VocabularyEntry resolve(String text) {
    VocabularyEntry word = text.isEmpty() ? opaqueNoun : lookUp(text);
    recent.add(word);
    return word;
  }

  private VocabularyEntry lookUp(String text) {
    Spelling spelling = new Spelling().read(text);
    int id = model.words().find(spelling.find(Attribute.CASED, model.symbols()));
    if (id == SymbolTable.ABSENT) {
      return sum(text, spelling, model.unknown(), false);
    }
    VocabularyEntry word = known[id];
    if (word == null) {
      word = sum(spelling.text(Attribute.CASED), spelling, model.words().candidates(id), true);
      known[id] = word;
    }
    return word.text().equals(text) ? word : word.writtenAs(text);
  }

  private VocabularyEntry sum(String text, Spelling spelling, long candidates, boolean isKnown) {
    int[] values = new int[Attribute.COUNT];
    for (Attribute attribute : Attribute.SPELLED) {
      values[attribute.ordinal()] = spelling.find(attribute, model.symbols());
    }
    int seen = model.seen().of(values[Attribute.WORD.ordinal()]);
    int wordNet = model.wordNet().of(values[Attribute.WORD.ordinal()]);
    values[Attribute.SEEN.ordinal()] = seen;
    values[Attribute.WORDNET.ordinal()] = wordNet;
    values[Attribute.WRITTEN.ordinal()] = model.written().of(values[Attribute.CASED.ordinal()]);
    return sum(
        text, values, WordTraits.of(spelling, text(seen), text(wordNet)), candidates, isKnown);
  }

  /** Takes the symbol of each of {@link Attribute#OF_WORD}, by ordinal. */
  private VocabularyEntry sum(
      String text, int[] values, int traits, long allowed, boolean isKnown) {
    int tags = model.tags().size();
    short[] own = new short[tags];
    short[] around = new short[VocabularyEntry.NEIGHBOURS * tags];
    byte[] weights = new byte[tags];
    for (Attribute attribute : Attribute.OF_WORD) {
      long templates = FeatureTemplate.select(FeatureTemplate.Kind.SINGLE, attribute);
      StoredFeatures.Cursor features =
          model.features().find(values[attribute.ordinal()], templates);
      while (features.next(weights)) {
        int offset = features.template().parts.get(0).offset();
        if (offset == 0) {
          add(weights, own, 0, 1);
        } else {
          add(weights, around, VocabularyEntry.index(offset, 0), VocabularyEntry.NEIGHBOURS);
        }
      }
    }
    long candidates = isKnown || model.version() == 1 ? allowed : shortlist(allowed, own);
    return new VocabularyEntry(
        text,
        WordKeys.of(text),
        candidates,
        traits,
        values[Attribute.WORD.ordinal()],
        values[Attribute.SEEN.ordinal()],
        only(candidates, own),
        around,
        isKnown
            ? PairWeights.decode(model, values[Attribute.CASED.ordinal()], allowed)
            : PairWeights.NONE,
        contexts.of(Attribute.SEEN, values[Attribute.SEEN.ordinal()]),
        contexts.of(Attribute.WORDNET, values[Attribute.WORDNET.ordinal()]),
        contexts.of(Attribute.WRITTEN, values[Attribute.WRITTEN.ordinal()]));
  }

  private String text(int wordClass) {
    return wordClass == SymbolTable.ABSENT ? Attribute.UNLISTED : model.symbols().text(wordClass);
  }

  private static void add(byte[] weights, short[] sums, int first, int step) {
    for (int tag = 0; tag < weights.length; tag++) {
      sums[first + tag * step] = (short) (sums[first + tag * step] + weights[tag]);
    }
  }

  /** Returns the tags that a word's own features score highest; of equals, the first. */
  private static long shortlist(long allowed, short[] scores) {
    long kept = 0;
    while (kept != allowed && Long.bitCount(kept) < GUESSES) {
      int best = Long.numberOfTrailingZeros(allowed & ~kept);
      for (long rest = allowed & ~kept; rest != 0; rest &= rest - 1) {
        int tag = Long.numberOfTrailingZeros(rest);
        best = scores[tag] > scores[best] ? tag : best;
      }
      kept |= 1L << best;
    }
    return kept;
  }

  private static short[] only(long candidates, short[] byTag) {
    short[] kept = new short[Long.bitCount(candidates)];
    int next = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      kept[next++] = byTag[Long.numberOfTrailingZeros(rest)];
    }
    return kept;
  }
}
