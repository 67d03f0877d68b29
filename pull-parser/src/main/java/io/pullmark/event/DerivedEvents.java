package io.pullmark.event;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The iterators behind the pipeline methods of {@link Events}. */
final class DerivedEvents {
  private DerivedEvents() {}

  /** Passes {@code close} up the pipeline. */
  private abstract static class Step extends Events {
    final Events source;

    Step(Events source) {
      this.source = source;
    }

    @Override
    public final void close() {
      source.close();
    }
  }

  static final class Mapped extends Step {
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
      return Objects.requireNonNull(
          mapper.apply(source.next()), "map returned null; use filter to drop events");
    }
  }

  static final class Filtered extends Step {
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
  }

  static final class FlatMapped extends Step {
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

  static final class Wrapped extends Events {
    private final Iterator<? extends Event> events;
    private final Runnable onClose;

    Wrapped(Iterator<? extends Event> events, Runnable onClose) {
      this.events = events;
      this.onClose = onClose;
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
