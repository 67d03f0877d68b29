package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.push.Bypass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;

/** Replaces the tag of each start, and gives its end the same one. */
final class TagStage extends Stage {
  private record Changed(Tag tag, int depth) {}

  private final UnaryOperator<Tag> mapper;
  private final Deque<Changed> changed = new ArrayDeque<>();
  private int depth;

  TagStage(UnaryOperator<Tag> mapper) {
    super(Bypass.NOTHING);
    this.mapper = mapper;
  }

  @Override
  public void accept(Event event) {
    next.accept(
        event instanceof Event.Start start
            ? map(start)
            : event instanceof Event.End end ? map(end) : event);
  }

  private Event map(Event.Start start) {
    depth++;
    Tag tag = mapper.apply(start.tag());
    if (tag == start.tag()) {
      return start;
    }
    changed.push(new Changed(tag, depth));
    return new Event.Start(tag, start.span());
  }

  private Event map(Event.End end) {
    depth--;
    boolean isChanged = !changed.isEmpty() && changed.getFirst().depth() > depth;
    return isChanged ? new Event.End(changed.pop().tag(), end.span()) : end;
  }
}
