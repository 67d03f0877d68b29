package io.pullmark.convert.rewrite;

import io.pullmark.text.Chars;
import io.pullmark.text.Cjk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts text into the units that an edit replaces: words, and single other chars. */
final class Words {
  private Words() {}

  /** Scripts without spaces have no words to find, so each ideograph stands alone. */
  static int end(String text, int start) {
    int at = start;
    while (at < text.length() && isInWord(text.charAt(at))) {
      at++;
    }
    return at > start ? at : start + Character.charCount(text.codePointAt(start));
  }

  private static boolean isInWord(char c) {
    return c < 0x80 ? Chars.isAsciiLetterOrDigit(c) : Character.isLetterOrDigit(c) && !Cjk.isCjk(c);
  }

  /** Returns the ranges of chars in which two texts differ. */
  static List<Alignment.Gap> differences(String old, String fresh) {
    int[] oldStarts = starts(old);
    int[] newStarts = starts(fresh);
    List<Alignment.Gap> ranges = new ArrayList<>();
    for (Alignment.Gap gap : Alignment.gaps(keys(old, oldStarts), keys(fresh, newStarts))) {
      ranges.add(
          new Alignment.Gap(
              oldStarts[gap.oldFrom()],
              oldStarts[gap.oldTo()],
              newStarts[gap.newFrom()],
              newStarts[gap.newTo()]));
    }
    return ranges;
  }

  private static int[] starts(String text) {
    int[] starts = new int[text.length() + 1];
    int count = 0;
    for (int at = 0; at < text.length(); at = end(text, at)) {
      starts[count++] = at;
    }
    starts[count++] = text.length();
    return Arrays.copyOf(starts, count);
  }

  private static long[] keys(String text, int[] starts) {
    long[] keys = new long[starts.length - 1];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = Alignment.hash(text, starts[i], starts[i + 1]);
    }
    return keys;
  }
}
