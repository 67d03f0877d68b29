package io.pullmark.inline;

import io.pullmark.text.Chars;
import io.pullmark.text.Cjk;

/**
 * The CJK-friendly amendment to flanking. Those scripts put no spaces around punctuation, so a CJK
 * character on either side of a run lifts the conditions on punctuation.
 */
final class CjkFlanking {
  private CjkFlanking() {}

  /** Corrects what CommonMark's rules have measured. */
  static void amend(Flanking sides, char[] chars, int start, int end) {
    int before = Chars.codePointBefore(chars, start);
    boolean cjkBefore = Cjk.isCjk(before) || Cjk.isIdeographicVariationSelector(before);
    if (Cjk.isNonEmojiVariationSelector(before)) {
      int base = Chars.codePointBefore(chars, start - 1);
      cjkBefore = Cjk.isCjk(base) || Cjk.isFullwidthQuote(base, before);
      sides.punctuationBefore = Chars.isPunctuation(base);
    }
    sides.decide(cjkBefore || Cjk.isCjk(Character.codePointAt(chars, end)));
  }
}
