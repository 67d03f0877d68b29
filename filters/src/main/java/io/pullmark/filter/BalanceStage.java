package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Stage;
import java.util.ArrayDeque;
import java.util.Deque;

/** Fails at the first start or end that has no partner. It takes every event, to number them. */
final class BalanceStage extends Stage {
  private record Open(Event.Start start, long number) {
    @Override
    public String toString() {
      return describe(start, number);
    }
  }

  private final Deque<Open> open = new ArrayDeque<>();
  private long number;

  @Override
  protected void accept(Event event) {
    number++;
    if (event instanceof Event.Start start) {
      open.push(new Open(start, number));
    } else if (event instanceof Event.End end) {
      Open innermost = open.poll();
      if (innermost == null) {
        throw new IllegalStateException(describe(end, number) + " has no start");
      } else if (!innermost.start().tag().equals(end.tag())) {
        throw new IllegalStateException(describe(end, number) + " doesn't match " + innermost);
      }
    }
    emit(event);
  }

  @Override
  protected void endDocument() {
    if (!open.isEmpty()) {
      throw new IllegalStateException(open.getFirst() + " has no end");
    }
  }

  private static String describe(Event event, long number) {
    return event + " (event " + number + ")";
  }
}
