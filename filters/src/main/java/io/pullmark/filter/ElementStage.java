package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Leaves;
import io.pullmark.event.Stage;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects each chosen element, and emits its replacement. Inner ones are replaced first. */
abstract class ElementStage extends Stage {
  private record Open(Event.Start start, int depth, List<Event> children, @Nullable Open outer) {}

  private @Nullable Open innermost;

  ElementStage() {
    super(Leaves.none());
  }

  abstract boolean isChosen(Tag tag);

  /** Calls {@link #pass} with the events that are to stand for an element. */
  abstract void replace(Event.Start start, List<Event> children);

  @Override
  protected final void accept(Event event) {
    if (event instanceof Event.Start start && isChosen(start.tag())) {
      innermost = new Open(start, openTags().size(), new ArrayList<>(), innermost);
    } else if (innermost != null
        && event instanceof Event.End
        && innermost.depth() == openTags().size()) {
      close(innermost);
    } else {
      pass(event);
    }
  }

  /** Events that were cut short still give up all that they hold. */
  @Override
  protected final void endDocument() {
    while (innermost != null) {
      close(innermost);
    }
  }

  final void pass(Event event) {
    if (innermost == null) {
      emit(event);
    } else {
      innermost.children().add(event);
    }
  }

  private void close(Open element) {
    innermost = element.outer();
    replace(element.start(), element.children());
  }
}
