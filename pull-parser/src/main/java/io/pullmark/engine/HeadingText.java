package io.pullmark.engine;

import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;

/** Takes off the end of a heading's text what isn't its content. */
final class HeadingText {
  private HeadingText() {}

  /** Removes trailing spaces and tabs, and the closing hashes of an ATX heading (section 4.2). */
  static void trim(LeafText text, boolean atx) {
    char[] chars = text.chars();
    int end = Chars.trimEnd(chars, 0, text.length());
    int hashes = end;
    while (atx && hashes > 0 && chars[hashes - 1] == '#') {
      hashes--;
    }
    boolean closed = hashes == 0 || Chars.isSpaceOrTab(chars[hashes - 1]);
    text.truncate(closed ? Chars.trimEnd(chars, 0, hashes) : end);
  }
}
