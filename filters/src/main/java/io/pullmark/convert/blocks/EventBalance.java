package io.pullmark.convert.blocks;

import io.pullmark.event.Event;
import org.jspecify.annotations.Nullable;

/** Refuses events whose starts and ends don't pair up. */
public final class EventBalance {
  private EventBalance() {}

  /** Takes an end, and the innermost start that is open before it. */
  public static void requireMatch(Event.@Nullable Start open, Event.End end) {
    if (open == null || open.tag().getClass() != end.tag().getClass()) {
      throw new IllegalArgumentException(end + " ends " + (open == null ? "nothing" : open));
    }
  }

  /** Takes the innermost start that is open after the last event. */
  public static void requireClosed(Event.@Nullable Start open) {
    if (open != null) {
      throw new IllegalArgumentException(open + " has no end");
    }
  }
}
