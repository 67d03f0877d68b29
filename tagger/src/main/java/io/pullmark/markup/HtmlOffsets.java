package io.pullmark.markup;

import io.pullmark.event.Span;

/** Where each char of raw HTML stands in the source. */
final class HtmlOffsets {
  private HtmlOffsets() {}

  /**
   * An event's HTML has lost the prefixes of its lines and their CRs, but each line still ends as
   * it does in the source. Spaces that stand for part of a tab fall on that line's prefix.
   */
  static int[] of(String html, Span span, String source) {
    int[] offsets = new int[html.length()];
    int sourceStart = (int) span.start();
    for (int start = 0; start < html.length(); ) {
      int newline = html.indexOf('\n', start);
      int end = newline < 0 ? html.length() : newline;
      int sourceEnd = sourceStart;
      while (sourceEnd < span.end() && "\r\n".indexOf(source.charAt(sourceEnd)) < 0) {
        sourceEnd++;
      }
      for (int at = start; at <= end && at < html.length(); at++) {
        offsets[at] = Math.max(sourceStart, sourceEnd - (end - at));
      }
      start = end + 1;
      sourceStart =
          Math.min(source.length(), sourceEnd + (source.startsWith("\r\n", sourceEnd) ? 2 : 1));
    }
    return offsets;
  }
}
