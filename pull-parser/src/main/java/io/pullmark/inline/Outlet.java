package io.pullmark.inline;

import io.pullmark.event.Event;
import io.pullmark.push.Bypass;
import io.pullmark.push.Receiver;
import io.pullmark.text.Chars;
import io.pullmark.text.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Where events go as they are made: into a queue to be pulled, or straight to a receiver. Each
 * {@code bypass} method sends a range in place of an event if it may, and returns whether it did.
 */
public final class Outlet {
  private final EventQueue queue;
  private @Nullable Receiver receiver;
  private @Nullable Bypass bypass;

  public Outlet(EventQueue queue) {
    this.queue = queue;
  }

  /** Sends all later events past the queue; or, given nulls, into it again. */
  public void divertTo(@Nullable Receiver receiver, @Nullable Bypass bypass) {
    this.receiver = receiver;
    this.bypass = bypass;
  }

  public boolean isDiverted() {
    return receiver != null;
  }

  public void add(Event event) {
    if (receiver == null) {
      queue.add(event);
    } else {
      receiver.accept(event);
    }
  }

  /** As {@link EventQueue#retract}. Only a preview, which is never diverted, has cause to. */
  public boolean retract(Event.Start start) {
    return queue.retract(start);
  }

  /** Returns whether some kinds of leaf may now take the {@link Bypass}. */
  boolean bypasses(int kinds) {
    return bypass != null && bypass.carries(kinds);
  }

  boolean bypassText(char[] chars, int start, int end, boolean plain) {
    if (bypass == null
        || !bypass.carries(Bypass.TEXT)
        || (!plain
            && !bypass.carries(Bypass.TEXT_WITH_BACKSLASH)
            && hasBackslash(chars, start, end))) {
      return false;
    }
    bypass.target().text(chars, start, end, plain);
    return true;
  }

  boolean bypassCode(char[] chars, int start, int end, boolean plain) {
    if (bypass == null || !bypass.carries(Bypass.CODE)) {
      return false;
    }
    bypass.target().code(chars, start, end, plain);
    return true;
  }

  public boolean bypassHtml(Slice html) {
    if (bypass == null || !bypass.carries(Bypass.HTML)) {
      return false;
    }
    bypass.target().html(html.source(), html.start(), html.end());
    return true;
  }

  private static boolean hasBackslash(char[] chars, int start, int end) {
    return Chars.indexOf(chars, '\\', start, end) < end;
  }
}
