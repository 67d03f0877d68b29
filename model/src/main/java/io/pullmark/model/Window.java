package io.pullmark.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Five words that slide along a sentence. Each is looked up once, as it comes into view. */
final class Window {
  private final Vocabulary vocabulary;
  private final char[] chars;
  private final int[] bounds;
  private final int count;
  private int next;

  /** Made only for a sentence that needs it. */
  private @Nullable Spelling spelling;

  private Word twoBefore;
  Word before;
  Word here;
  Word after;
  private Word twoAfter;

  /** Starts just before the first word. */
  Window(Vocabulary vocabulary, char[] chars, int[] bounds, int count) {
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
    return Rows.get(twoBefore.rows(), -2, tag)
        + Rows.get(before.rows(), -1, tag)
        + Rows.get(here.rows(), 0, tag)
        + Rows.get(after.rows(), 1, tag)
        + Rows.get(twoAfter.rows(), 2, tag);
  }

  private Word read() {
    if (next == count) {
      return vocabulary.edge();
    }
    int start = bounds[2 * next];
    int end = bounds[2 * next + 1];
    next++;
    Objects.checkFromToIndex(start, end, chars.length);
    Word word = vocabulary.find(chars, start, end);
    return word != null ? word : resolve(start, end);
  }

  private Word resolve(int start, int end) {
    if (spelling == null) {
      spelling = new Spelling();
    }
    return vocabulary.resolve(spelling, chars, start, end);
  }
}
