package io.pullmark.engine;

import io.pullmark.event.Event;
import io.pullmark.inline.EventQueue;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;

/** The {@code [x]} at the start of an item's first paragraph (GFM section 5.3). */
final class TaskMarkers {
  private static final int LENGTH = 3;

  private TaskMarkers() {}

  /** Adds the marker if the text starts with one, and returns where the rest of the text starts. */
  static int emit(LeafText text, EventQueue out) {
    char[] chars = text.chars();
    if (text.length() < LENGTH || chars[0] != '[' || chars[2] != ']') {
      return 0;
    }
    boolean checked = chars[1] == 'x' || chars[1] == 'X';
    int rest = Chars.skipWhitespace(chars, LENGTH);
    if ((!checked && !Chars.isSpaceOrTab(chars[1])) || (rest == LENGTH && rest < text.length())) {
      return 0;
    }
    out.add(new Event.TaskListMarker(checked, text.span(0, LENGTH)));
    return rest;
  }
}
