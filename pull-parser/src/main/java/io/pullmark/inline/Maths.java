package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Event;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.Escapes;
import java.util.Arrays;

/**
 * Maths between dollar signs. The only possible closer of a dollar is the next one in the same
 * brace group, so one pass from a leaf's first dollar finds them all.
 *
 * <p>Groups are told apart within fixed bounds, the same as in pulldown-cmark, whose documents this
 * syntax is for: by one of 256 ids in turn, and from 25 levels deep by their depth alone.
 */
final class Maths {
  private static final int GROUP_IDS = 256;
  private static final int TRACKED_DEPTH = 25;

  private final LeafText text;
  private final Tokens tokens;

  /** By position from {@link #first}: where the next dollar of that dollar's group is, or 0. */
  private int[] nextInGroup = {};

  private int first = NO_MATCH;
  private final int[] openGroups = new int[TRACKED_DEPTH + 1];

  /** By group id: the last dollar seen. Ids from 256 on are those of the deep groups. */
  private final int[] lastInGroup = new int[2 * GROUP_IDS];

  Maths(LeafText text, Tokens tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  void reset() {
    first = NO_MATCH;
  }

  /** Scans from a dollar, and returns the end of the maths that it opens, or NO_MATCH. */
  int scan(int start) {
    char[] chars = text.chars();
    if (first == NO_MATCH) {
      linkDollars(chars, start);
    }
    return chars[start + 1] == '$' ? scanDisplay(chars, start) : scanInline(chars, start);
  }

  private int scanDisplay(char[] chars, int start) {
    int closer = nextInGroup[start + 1 - first];
    if (closer == 0 || chars[closer + 1] != '$') {
      return NO_MATCH;
    }
    int end = closer + 2;
    tokens.addLeaf(
        start,
        end,
        new Event.DisplayMath(text.substring(start + 2, closer), text.span(start, end)));
    return end;
  }

  /** The conditions on spaces and digits are what keep "$5 and $10" text. */
  private int scanInline(char[] chars, int start) {
    int closer = nextInGroup[start - first];
    if (closer == 0
        || Chars.isSpaceTabOrNewline(chars[start + 1])
        || Chars.isSpaceTabOrNewline(chars[closer - 1])
        || Chars.isDigit(chars[closer + 1])) {
      return NO_MATCH;
    }
    int end = closer + 1;
    tokens.addLeaf(
        start, end, new Event.InlineMath(text.substring(start + 1, closer), text.span(start, end)));
    return end;
  }

  private void linkDollars(char[] chars, int from) {
    first = from;
    nextInGroup = new int[text.length() - from];
    Arrays.fill(lastInGroup, NO_MATCH);
    int depth = 0;
    int groups = 0;
    openGroups[0] = 0;
    for (int at = from; at < text.length(); at++) {
      if (Escapes.isEscape(chars, at)) {
        at++;
      } else if (chars[at] == '$') {
        link(at, depth <= TRACKED_DEPTH ? openGroups[depth] : GROUP_IDS + depth % GROUP_IDS);
      } else if (chars[at] == '}' && depth > 0) {
        depth--;
      } else if (chars[at] == '}' || (chars[at] == '{' && ++depth <= TRACKED_DEPTH)) {
        // A brace that closes nothing starts a new group too, so that no formula can cross it.
        openGroups[depth] = ++groups % GROUP_IDS;
      }
    }
  }

  private void link(int dollar, int group) {
    if (lastInGroup[group] != NO_MATCH) {
      nextInGroup[lastInGroup[group] - first] = dollar;
    }
    lastInGroup[group] = dollar;
  }
}
