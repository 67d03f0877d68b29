package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Leaves;
import io.pullmark.event.Stage;
import io.pullmark.event.Tag;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Replaces the tag of each start, and gives its end the same one. */
final class TagStage extends Stage {
  private record Changed(Tag tag, int depth, @Nullable Changed outer) {}

  private final UnaryOperator<Tag> mapper;
  private @Nullable Changed innermost;

  TagStage(UnaryOperator<Tag> mapper) {
    super(Leaves.none());
    this.mapper = mapper;
  }

  @Override
  protected void accept(Event event) {
    Event result = event;
    if (event instanceof Event.Start start) {
      Tag tag = mapper.apply(start.tag());
      if (tag != start.tag()) {
        result = new Event.Start(tag, start.span());
        innermost = new Changed(tag, openTags().size(), innermost);
      }
    } else if (innermost != null
        && event instanceof Event.End
        && innermost.depth() == openTags().size()) {
      result = new Event.End(innermost.tag(), event.span());
      innermost = innermost.outer();
    }
    emit(result);
  }
}
