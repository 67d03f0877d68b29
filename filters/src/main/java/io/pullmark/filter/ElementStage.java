package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.push.Bypass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Collects each chosen element, and emits its replacement. Inner ones are replaced first. */
final class ElementStage extends Stage {
  private record Open(Event.Start start, int depth, List<Event> children) {}

  private final Predicate<? super Tag> chosen;
  private final BiFunction<
          ? super Event.Start, ? super List<Event>, ? extends Iterable<? extends Event>>
      replacer;
  private final Deque<Open> open = new ArrayDeque<>();
  private int depth;

  ElementStage(
      Predicate<? super Tag> chosen,
      BiFunction<? super Event.Start, ? super List<Event>, ? extends Iterable<? extends Event>>
          replacer) {
    super(Bypass.NOTHING);
    this.chosen = chosen;
    this.replacer = replacer;
  }

  @Override
  public void accept(Event event) {
    if (event instanceof Event.Start start) {
      depth++;
      if (chosen.test(start.tag())) {
        open.push(new Open(start, depth, new ArrayList<>()));
        setHolding(true);
        return;
      }
    } else if (event instanceof Event.End) {
      Open innermost = open.peek();
      depth--;
      if (innermost != null && innermost.depth() > depth) {
        replaceInnermost();
        return;
      }
    }
    pass(event);
  }

  /** Events that were cut short still give up all that they hold. */
  @Override
  void end() {
    while (!open.isEmpty()) {
      replaceInnermost();
    }
  }

  private void replaceInnermost() {
    Open element = open.pop();
    setHolding(!open.isEmpty());
    for (Event event :
        replacer.apply(element.start(), Collections.unmodifiableList(element.children()))) {
      pass(event);
    }
  }

  private void pass(Event event) {
    Open innermost = open.peek();
    if (innermost == null) {
      next.accept(event);
    } else {
      innermost.children().add(event);
    }
  }
}
