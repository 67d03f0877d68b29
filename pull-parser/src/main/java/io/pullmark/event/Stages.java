package io.pullmark.event;

import io.pullmark.wrapper.Step;
import io.pullmark.wrapper.Wrapper;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The iterators behind the pipeline methods of {@link Events}. */
final class Stages {
  private Stages() {}

  /** A stage that passes {@code close} up the pipeline. */
  private abstract static class Stage extends Events {
    final Events source;

    Stage(Events source) {
      this.source = source;
    }

    @Override
    public final void close() {
      source.close();
    }
  }

  static final class Mapped extends Stage implements Step {
    private final Function<? super Event, ? extends Event> mapper;

    Mapped(Events source, Function<? super Event, ? extends Event> mapper) {
      super(source);
      this.mapper = mapper;
    }

    @Override
    public boolean hasNext() {
      return source.hasNext();
    }

    @Override
    public Event next() {
      return apply(source.next());
    }

    @Override
    public Iterator<?> source() {
      return source;
    }

    @Override
    public Event apply(Object event) {
      return Objects.requireNonNull(
          mapper.apply((Event) event), "map returned null; use filter to drop events");
    }
  }

  static final class Filtered extends Stage implements Step {
    private final Predicate<? super Event> keep;
    private @Nullable Event kept;

    Filtered(Events source, Predicate<? super Event> keep) {
      super(source);
      this.keep = keep;
    }

    @Override
    public boolean hasNext() {
      while (kept == null && source.hasNext()) {
        Event event = source.next();
        if (keep.test(event)) {
          kept = event;
        }
      }
      return kept != null;
    }

    @Override
    public Event next() {
      Event event = hasNext() ? kept : null;
      if (event == null) {
        throw new NoSuchElementException();
      }
      kept = null;
      return event;
    }

    @Override
    public @Nullable Iterator<?> source() {
      return kept == null ? source : null;
    }

    @Override
    public @Nullable Object apply(Object event) {
      return keep.test((Event) event) ? event : null;
    }
  }

  static final class FlatMapped extends Stage {
    private final Function<? super Event, ? extends Iterable<? extends Event>> mapper;
    private Iterator<? extends Event> current = Collections.emptyIterator();

    FlatMapped(Events source, Function<? super Event, ? extends Iterable<? extends Event>> mapper) {
      super(source);
      this.mapper = mapper;
    }

    @Override
    public boolean hasNext() {
      while (!current.hasNext()) {
        if (!source.hasNext()) {
          return false;
        }
        current = mapper.apply(source.next()).iterator();
      }
      return true;
    }

    @Override
    public Event next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return current.next();
    }
  }

  static final class Wrapped extends Events implements Wrapper {
    private final Iterator<? extends Event> events;
    private final Runnable onClose;

    Wrapped(Iterator<? extends Event> events, Runnable onClose) {
      this.events = events;
      this.onClose = onClose;
    }

    @Override
    public Iterator<?> wrapped() {
      return events;
    }

    @Override
    public boolean hasNext() {
      return events.hasNext();
    }

    @Override
    public Event next() {
      return events.next();
    }

    @Override
    public void close() {
      onClose.run();
    }
  }
}
