package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Joins adjacent texts, drops empty ones, and rewrites those that are prose. */
final class TextPipe extends Pipe {
  private final Predicate<Event.Text> mayChange;
  private final Function<? super Event.Text, ? extends Iterable<? extends Event>> rewriter;
  private final List<Event.Text> run = new ArrayList<>();

  /** How many elements are open, from the outermost one whose text is no prose. */
  private int verbatimDepth;

  /** A text that fails {@code mayChange}, and follows no other, passes straight through. */
  TextPipe(
      Iterator<Event> source,
      Predicate<Event.Text> mayChange,
      Function<? super Event.Text, ? extends Iterable<? extends Event>> rewriter) {
    super(source);
    this.mayChange = mayChange;
    this.rewriter = rewriter;
  }

  @Override
  void accept(Event event) {
    if (event instanceof Event.Text text) {
      if (run.isEmpty() && !mayChange.test(text)) {
        emit(text);
      } else if (text.length() > 0) {
        run.add(text);
      }
      return;
    }
    end();
    if (event instanceof Event.Start start
        && (verbatimDepth > 0 || Filters.holdsNoProse(start.tag()))) {
      verbatimDepth++;
    } else if (verbatimDepth > 0 && event instanceof Event.End) {
      verbatimDepth--;
    }
    emit(event);
  }

  @Override
  void end() {
    if (run.isEmpty()) {
      return;
    }
    Event.Text text = run.size() == 1 ? run.get(0) : join();
    run.clear();
    if (verbatimDepth > 0) {
      emit(text);
      return;
    }
    for (Event event : rewriter.apply(text)) {
      if (!(event instanceof Event.Text part && part.length() == 0)) {
        emit(event);
      }
    }
  }

  private Event.Text join() {
    StringBuilder joined = new StringBuilder();
    Span span = Span.NONE;
    for (Event.Text text : run) {
      joined.append(text.text());
      Span next = text.span();
      if (span.isNone()) {
        span = next;
      } else if (!next.isNone()) {
        span = new Span(Math.min(span.start(), next.start()), Math.max(span.end(), next.end()));
      }
    }
    return new Event.Text(joined.toString(), span);
  }
}
