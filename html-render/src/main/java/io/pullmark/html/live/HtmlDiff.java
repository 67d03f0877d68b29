package io.pullmark.html.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds edits that turn one text into another, in linear time. Nearly always they differ in one
 * short stretch. If not, the texts between tags that both have just once serve as anchors, so that
 * a list which turns loose or a link that is defined late doesn't send again all that lies between.
 */
final class HtmlDiff {
  /** Each edit's index is into the text as the edits before it have left it. */
  record Edit(int at, int removed, String inserted) {}

  /** About what an edit costs in a patch beyond its text. A shorter anchor saves nothing. */
  private static final int EDIT_CHARS = 16;

  /** A stretch of up to this many chars is sent as it is. */
  private static final int SHORT = 128;

  private static final int REPEATED = -1;

  private final String before;
  private final String after;
  private final List<Edit> edits = new ArrayList<>();

  private HtmlDiff(String before, String after) {
    this.before = before;
    this.after = after;
  }

  static List<Edit> between(String before, String after) {
    HtmlDiff diff = new HtmlDiff(before, after);
    diff.compare(0, before.length(), 0, after.length(), true);
    return diff.edits;
  }

  private void compare(int oldStart, int oldEnd, int newStart, int newEnd, boolean withAnchors) {
    int limit = Math.min(oldEnd - oldStart, newEnd - newStart);
    int head = 0;
    while (head < limit && before.charAt(oldStart + head) == after.charAt(newStart + head)) {
      head++;
    }
    head -= head > 0 && Character.isHighSurrogate(before.charAt(oldStart + head - 1)) ? 1 : 0;
    int tail = 0;
    while (head + tail < limit
        && before.charAt(oldEnd - tail - 1) == after.charAt(newEnd - tail - 1)) {
      tail++;
    }
    tail -= tail > 0 && Character.isLowSurrogate(before.charAt(oldEnd - tail)) ? 1 : 0;
    int removed = oldEnd - oldStart - head - tail;
    int inserted = newEnd - newStart - head - tail;
    if (withAnchors && Math.min(removed, inserted) > SHORT) {
      compareByAnchors(oldStart + head, oldEnd - tail, newStart + head, newEnd - tail);
    } else if (removed + inserted > 0) {
      edits.add(
          new Edit(newStart + head, removed, after.substring(newStart + head, newEnd - tail)));
    }
  }

  private void compareByAnchors(int oldStart, int oldEnd, int newStart, int newEnd) {
    Map<String, Integer> oldPlaces = placesOfTexts(before, oldStart, oldEnd);
    Map<String, Integer> newPlaces = placesOfTexts(after, newStart, newEnd);
    int oldDone = oldStart;
    int newDone = newStart;
    for (Map.Entry<String, Integer> text : newPlaces.entrySet()) {
      int oldAt = oldPlaces.getOrDefault(text.getKey(), REPEATED);
      if (text.getValue() != REPEATED && oldAt >= oldDone) {
        compare(oldDone, oldAt, newDone, text.getValue(), false);
        oldDone = oldAt + text.getKey().length();
        newDone = text.getValue() + text.getKey().length();
      }
    }
    compare(oldDone, oldEnd, newDone, newEnd, false);
  }

  /** Returns where each long text between two tags or line endings starts, in order. */
  private static Map<String, Integer> placesOfTexts(String html, int start, int end) {
    Map<String, Integer> places = new LinkedHashMap<>();
    int textStart = start;
    for (int at = start; at <= end; at++) {
      char c = at < end ? html.charAt(at) : '<';
      if (c == '<' || c == '>' || c == '\n') {
        if (at - textStart >= EDIT_CHARS) {
          places.merge(html.substring(textStart, at), textStart, (first, second) -> REPEATED);
        }
        textStart = at + 1;
      }
    }
    return places;
  }
}
