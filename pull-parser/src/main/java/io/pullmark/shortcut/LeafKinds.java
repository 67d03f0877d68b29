package io.pullmark.shortcut;

import io.pullmark.text.Chars;

/** A set of the leaves that could take the {@link Shortcut}. Immutable. */
public final class LeafKinds {
  // The kinds, as bits.
  public static final int TEXT = 1;
  public static final int SOFT_BREAKS = 2;
  public static final int CODE = 4;
  public static final int HTML = 8;
  public static final int EVERY_KIND = TEXT | SOFT_BREAKS | CODE | HTML;

  private static final String NEVER_IN_PLAIN_TEXT = "&<>\"\\";

  private final int kinds;

  /** A text that contains one of these chars is in the set, even if other texts aren't. */
  private final String triggers;

  private final boolean triggersMayBePlain;

  /** The triggers, and LF if soft breaks are in the set. */
  private final String stops;

  /** A bit for each of those chars, modulo 128, which rules nearly all others out at once. */
  private final long[] stopBits = new long[2];

  private final boolean noneInLines;
  private final boolean noneInPlainLines;

  public LeafKinds(int kinds) {
    this(kinds, "");
  }

  private LeafKinds(int kinds, String triggers) {
    this.kinds = kinds;
    this.triggers = triggers;
    this.stops = has(SOFT_BREAKS) ? triggers.concat("\n") : triggers;
    boolean mayBePlain = false;
    for (int i = 0; i < stops.length(); i++) {
      char c = stops.charAt(i);
      mayBePlain |= i < triggers.length() && NEVER_IN_PLAIN_TEXT.indexOf(c) < 0;
      stopBits[(c >> 6) & 1] |= 1L << c;
    }
    this.triggersMayBePlain = mayBePlain;
    this.noneInLines = !has(TEXT | SOFT_BREAKS) && triggers.isEmpty();
    this.noneInPlainLines = !has(TEXT | SOFT_BREAKS) && !mayBePlain;
  }

  public boolean has(int kind) {
    return (kinds & kind) != 0;
  }

  public LeafKinds without(int kind) {
    return new LeafKinds(kinds & ~kind, kind == TEXT ? "" : triggers);
  }

  /** Returns a set whose only texts are those that contain one of these or the earlier triggers. */
  public LeafKinds withTriggers(String more) {
    return new LeafKinds(kinds & ~TEXT, triggers.concat(more));
  }

  LeafKinds plus(LeafKinds other) {
    boolean addsNothing = (other.kinds & ~kinds) == 0 && triggers.contains(other.triggers);
    return addsNothing ? this : new LeafKinds(kinds | other.kinds, triggers.concat(other.triggers));
  }

  /**
   * Returns whether any text, or any plain one, can be in the set by the chars that it contains.
   */
  public boolean hasTriggers(boolean plain) {
    return plain ? triggersMayBePlain : !triggers.isEmpty();
  }

  public boolean hasTriggerIn(String text) {
    for (int i = 0; i < triggers.length(); i++) {
      if (text.indexOf(triggers.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether nothing of any lines, or of any plain ones, is in the set. */
  boolean hasNoTextOrBreak(boolean plain) {
    return plain ? noneInPlainLines : noneInLines;
  }

  /**
   * Returns the line ending before the first text of some lines that is in the set, or the first
   * soft break that is, or else their end. It reads no further, so taking lines in parts stays
   * linear.
   */
  int endOfUnneeded(char[] lines, int start, int end) {
    int at = has(TEXT) ? start : search(lines, start, end);
    while (at < end && at > start && lines[at] != '\n') {
      at--;
    }
    return at;
  }

  private int search(char[] lines, int start, int end) {
    if (stops.length() == 1) {
      return Chars.indexOf(lines, stops.charAt(0), start, end);
    }
    int at = start;
    while (at < end && !isStop(lines[at])) {
      at++;
    }
    return at;
  }

  private boolean isStop(char c) {
    return (stopBits[(c >> 6) & 1] & (1L << c)) != 0 && stops.indexOf(c) >= 0;
  }
}
