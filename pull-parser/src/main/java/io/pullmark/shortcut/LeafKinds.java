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

  // A bit for each trigger below 64, and for each other modulo 64, to rule most chars out at once.
  private final long lowBits;
  private final long highBits;

  private final boolean hasTriggers;
  private final boolean triggersMayBePlain;

  public LeafKinds(int kinds) {
    this(kinds, "");
  }

  private LeafKinds(int kinds, String triggers) {
    boolean mayBePlain = false;
    long low = 0;
    long high = 0;
    for (int i = 0; i < triggers.length(); i++) {
      char c = triggers.charAt(i);
      mayBePlain |= NEVER_IN_PLAIN_TEXT.indexOf(c) < 0;
      low |= c < 64 ? 1L << c : 0;
      high |= c < 64 ? 0 : 1L << c;
    }
    this.lowBits = low;
    this.highBits = high;
    this.kinds = kinds;
    this.triggers = triggers;
    this.hasTriggers = !triggers.isEmpty();
    this.triggersMayBePlain = mayBePlain;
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
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new LeafKinds(kinds | other.kinds, triggers.concat(other.triggers));
  }

  /**
   * Returns whether any text, or any plain one, can be in the set by the chars that it contains.
   */
  public boolean hasTriggers(boolean plain) {
    return plain ? triggersMayBePlain : hasTriggers;
  }

  public boolean hasTriggerIn(String text) {
    for (int i = 0; i < triggers.length(); i++) {
      if (text.indexOf(triggers.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the line ending before the first of some lines that has a trigger; or their start or
   * end if that is the first or none. It reads no further, so taking lines in parts stays linear.
   */
  int endBeforeTrigger(char[] lines, int start, int end) {
    int at = start;
    if (triggers.length() == 1) {
      at = Chars.indexOf(lines, triggers.charAt(0), start, end);
    } else {
      while (at < end && !isTrigger(lines[at])) {
        at++;
      }
    }
    while (at < end && at > start && lines[at] != '\n') {
      at--;
    }
    return at;
  }

  private boolean isEmpty() {
    return kinds == 0 && !hasTriggers;
  }

  private boolean isTrigger(char c) {
    return ((c < 64 ? lowBits : highBits) & (1L << c)) != 0 && triggers.indexOf(c) >= 0;
  }
}
