package io.pullmark.model.scoring;

import io.pullmark.model.features.Spelling;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Five words that slide along a sentence. Each is looked up once, as it comes into view. */
final class WordWindow {
  private final Vocabulary vocabulary;
  private final char[] chars;
  private final int[] bounds;
  private final int count;
  private int next;

  /** Made only for a sentence that needs it. */
  private @Nullable Spelling spelling;

  private WordWeights twoBefore;
  WordWeights before;
  WordWeights here;
  WordWeights after;
  private WordWeights twoAfter;

  /** Starts just before the first word. */
  WordWindow(Vocabulary vocabulary, char[] chars, int[] bounds, int count) {
    this.vocabulary = vocabulary;
    this.chars = chars;
    this.bounds = bounds;
    this.count = count;
    twoBefore = vocabulary.edge();
    before = twoBefore;
    here = twoBefore;
    after = read();
    twoAfter = read();
  }

  void advance() {
    twoBefore = before;
    before = here;
    here = after;
    after = twoAfter;
    twoAfter = read();
  }

  /** Returns what the five words add to a tag of the middle one. It is far above zero. */
  int score(int tag) {
    return WeightRows.get(twoBefore.rows(), -2, tag)
        + WeightRows.get(before.rows(), -1, tag)
        + WeightRows.get(here.rows(), 0, tag)
        + WeightRows.get(after.rows(), 1, tag)
        + WeightRows.get(twoAfter.rows(), 2, tag);
  }

  private WordWeights read() {
    if (next == count) {
      return vocabulary.edge();
    }
    int start = bounds[2 * next];
    int end = bounds[2 * next + 1];
    next++;
    Objects.checkFromToIndex(start, end, chars.length);
    WordWeights word = vocabulary.find(chars, start, end);
    return word != null ? word : resolve(start, end);
  }

  private WordWeights resolve(int start, int end) {
    if (spelling == null) {
      spelling = new Spelling();
    }
    return vocabulary.resolve(spelling, chars, start, end);
  }
}
