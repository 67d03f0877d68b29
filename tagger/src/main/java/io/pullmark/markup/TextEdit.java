package io.pullmark.markup;

import io.pullmark.event.Span;

/** Plain text to stand in place of a range of the source. */
public record TextEdit(Span span, String text) {
  /** Takes one of the spaces beside the words too, and never a line's indentation. */
  public static TextEdit deletingWords(String source, Span words) {
    int start = (int) words.start();
    int end = (int) words.end();
    int after = end;
    while (after < source.length() && source.charAt(after) == ' ') {
      after++;
    }
    if (after > end && after < source.length() && !Character.isWhitespace(source.charAt(after))) {
      return new TextEdit(new Span(start, after), "");
    }
    int before = start;
    while (before > 0 && Character.isWhitespace(source.charAt(before - 1))) {
      before--;
    }
    return new TextEdit(new Span(before, end), "");
  }
}
