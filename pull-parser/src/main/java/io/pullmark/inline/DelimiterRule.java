package io.pullmark.inline;

import io.pullmark.text.Flanking;

/** The meaning of the runs of one delimiter char. Only runs of the same rule pair up. */
interface DelimiterRule {
  boolean canOpen(Flanking sides, int length);

  boolean canClose(Flanking sides, int length);

  /**
   * Returns how many chars of each run make an element, or 0 if they don't pair. Whether they do
   * may depend on the closer only through its length modulo 3 and whether it can open.
   */
  int pairedLength(DelimiterRun opener, DelimiterRun closer);

  /** Returns the constant element that this many chars on each side make. */
  Element element(int pairedLength);
}
