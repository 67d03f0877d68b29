package io.pullmark.engine;

import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;

/** Takes off the end of a heading's text what isn't its content. */
final class HeadingText {
  private HeadingText() {}

  /**
   * Removes trailing whitespace, and the closing hashes of an ATX heading (section 4.2). The rules
   * of heading attributes keep an ATX heading's trailing tabs.
   */
  static void trim(LeafText text, boolean atx, boolean keepTabs) {
    char[] chars = text.chars();
    int trimmed = Chars.trimEnd(chars, 0, text.length());
    int hashes = trimmed;
    while (atx && hashes > 0 && chars[hashes - 1] == '#') {
      hashes--;
    }
    if (hashes < trimmed && (hashes == 0 || Chars.isSpaceOrTab(chars[hashes - 1]))) {
      text.truncate(Chars.trimEnd(chars, 0, hashes));
      return;
    }
    int end = atx && keepTabs ? text.length() : trimmed;
    while (end > trimmed && chars[end - 1] == ' ') {
      end--;
    }
    text.truncate(end);
  }
}
