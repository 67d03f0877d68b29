package io.pullmark.convert.rewrite;

import io.pullmark.text.Chars;
import io.pullmark.text.Cjk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts text into the units that an edit replaces: words, and single other chars. */
final class EditUnits {
  private EditUnits() {}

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
    int shorter = Math.min(old.length(), fresh.length());
    int head = 0;
    while (head < shorter && old.charAt(head) == fresh.charAt(head)) {
      head++;
    }
    head = old.lastIndexOf(' ', head - 1) + 1;
    int tail = 0;
    while (tail < shorter - head
        && old.charAt(old.length() - 1 - tail) == fresh.charAt(fresh.length() - 1 - tail)) {
      tail++;
    }
    int space = old.indexOf(' ', old.length() - tail);
    tail = space < 0 ? 0 : old.length() - space;
    return differences(
        old.substring(head, old.length() - tail),
        fresh.substring(head, fresh.length() - tail),
        head);
  }

  private static List<Alignment.Gap> differences(String old, String fresh, int offset) {
    int[] oldStarts = starts(old);
    int[] newStarts = starts(fresh);
    List<Alignment.Gap> ranges = new ArrayList<>();
    for (Alignment.Gap gap : Alignment.gaps(keys(old, oldStarts), keys(fresh, newStarts))) {
      ranges.add(
          new Alignment.Gap(
              offset + oldStarts[gap.oldFrom()],
              offset + oldStarts[gap.oldTo()],
              offset + newStarts[gap.newFrom()],
              offset + newStarts[gap.newTo()]));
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
