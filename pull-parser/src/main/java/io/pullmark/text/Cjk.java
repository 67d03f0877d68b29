package io.pullmark.text;

import java.util.Arrays;

/** The character classes of the CJK-friendly amendments to CommonMark. */
public final class Cjk {
  /**
   * Starts and exclusive ends of the ranges of CJK characters in Unicode 15: Hangul, and East Asian
   * Width W, F or H without default emoji presentation. Short unassigned gaps are included, since
   * later versions fill them with more of the same.
   */
  private static final int[] BOUNDS = {
    0x1100, 0x1200, 0x20A9, 0x20AA, 0x2329, 0x232B, 0x2E80, 0x303F, 0x3041, 0x3248, 0x3250, 0x4DC0,
    0x4E00, 0xA4C7, 0xA960, 0xA97D, 0xAC00, 0xD7FC, 0xF900, 0xFB00, 0xFE10, 0xFE1A, 0xFE30, 0xFE6C,
    0xFF01, 0xFFEF, 0x16FE0, 0x18D09, 0x1AFF0, 0x1B2FC, 0x1F200, 0x1F201, 0x1F202, 0x1F21A, 0x1F21B,
    0x1F22F, 0x1F230, 0x1F232, 0x1F237, 0x1F238, 0x1F23B, 0x1F249, 0x1F260, 0x1F266, 0x20000,
    0x2FFFE, 0x30000, 0x3FFFE
  };

  private Cjk() {}

  public static boolean isCjk(int codePoint) {
    if (codePoint < BOUNDS[0]) {
      return false;
    }
    int found = Arrays.binarySearch(BOUNDS, codePoint);
    int boundsPassed = found >= 0 ? found + 1 : -found - 1;
    return boundsPassed % 2 == 1;
  }

  public static boolean isNonEmojiVariationSelector(int codePoint) {
    return codePoint >= 0xFE00 && codePoint <= 0xFE0E;
  }

  public static boolean isIdeographicVariationSelector(int codePoint) {
    return codePoint >= 0xE0100 && codePoint <= 0xE01EF;
  }

  /** Returns whether a selector makes a curly quote fullwidth, and so CJK punctuation. */
  public static boolean isFullwidthQuote(int base, int selector) {
    return selector == 0xFE01 && "‘’“”".indexOf(base) >= 0;
  }

  /**
   * Returns whether a char is full-width punctuation, which ends a bare URL where text has no
   * spaces. The middle dot and the double hyphen don't: they join the parts of a name.
   */
  public static boolean endsUrl(int codePoint) {
    return codePoint >= '—'
        && ("—‘’“”…".indexOf(codePoint) >= 0
            || (isCjk(codePoint) && Chars.isPunctuation(codePoint) && "・゠".indexOf(codePoint) < 0));
  }
}
