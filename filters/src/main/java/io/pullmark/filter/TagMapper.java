package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Tag;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.UnaryOperator;

/** Replaces the tag of each start, and gives its end the same one. */
final class TagMapper extends Events {
  private record Changed(Tag tag, int depth) {}

  private final Events source;
  private final UnaryOperator<Tag> mapper;
  private final Deque<Changed> changed = new ArrayDeque<>();
  private int depth;

  TagMapper(Iterator<Event> source, UnaryOperator<Tag> mapper) {
    this.source = Events.from(source);
    this.mapper = mapper;
  }

  @Override
  public boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public Event next() {
    Event event = source.next();
    if (event instanceof Event.Start start) {
      depth++;
      Tag tag = mapper.apply(start.tag());
      if (tag != start.tag()) {
        changed.push(new Changed(tag, depth));
        return new Event.Start(tag, start.span());
      }
    } else if (event instanceof Event.End end) {
      depth--;
      if (!changed.isEmpty() && changed.getFirst().depth() > depth) {
        return new Event.End(changed.pop().tag(), end.span());
      }
    }
    return event;
  }

  @Override
  public void close() {
    source.close();
  }
}
