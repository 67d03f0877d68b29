package io.pullmark.event;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The events of one document, pulled lazily and only once. It is an iterator that also works in one
 * for-each loop and builds pipelines. It is not thread-safe.
 *
 * <p>Only events read from a file hold a resource. They release it when they end or fail; if you
 * may stop earlier, {@link #close} them or any pipeline built on them.
 */
@SuppressWarnings("IterableAndIterator") // iterator() refuses a second call, which is the hazard.
public abstract class Events implements Iterator<Event>, Iterable<Event>, AutoCloseable {
  private boolean iterated;

  /** For subclasses, which supply {@link #hasNext} and {@link #next}. */
  protected Events() {}

  /**
   * {@return the given events}
   *
   * @param events the events, in order
   */
  public static Events of(Event... events) {
    return of(List.of(events));
  }

  /**
   * {@return the events of a list}
   *
   * @param events the events, in order
   */
  public static Events of(List<? extends Event> events) {
    return from(events.iterator());
  }

  /**
   * {@return the events that remain in an iterator}
   *
   * @param events any iterator, such as the one that a filter is given
   */
  public static Events from(Iterator<? extends Event> events) {
    Objects.requireNonNull(events, "events");
    return events instanceof Events same ? same : new DerivedEvents.Wrapped(events, () -> {});
  }

  /**
   * {@return these events, each replaced by another} To change a tag, change its start and its end
   * alike.
   *
   * @param mapper gives the replacement, or the event itself
   */
  public final Events map(Function<? super Event, ? extends Event> mapper) {
    return new DerivedEvents.Mapped(this, Objects.requireNonNull(mapper, "mapper"));
  }

  /**
   * {@return the events that pass a test} Drop a start and its end together to keep the balance.
   *
   * @param keep true for the events to keep
   */
  public final Events filter(Predicate<? super Event> keep) {
    return new DerivedEvents.Filtered(this, Objects.requireNonNull(keep, "keep"));
  }

  /**
   * {@return these events, each replaced by any number of others}
   *
   * @param mapper gives the replacements, for instance as a {@link List}
   */
  public final Events flatMap(Function<? super Event, ? extends Iterable<? extends Event>> mapper) {
    return new DerivedEvents.FlatMapped(this, Objects.requireNonNull(mapper, "mapper"));
  }

  /**
   * {@return these events as a filter reshapes them}
   *
   * @param filter the filter to apply
   */
  public final Events through(EventFilter filter) {
    Iterator<Event> filtered = filter.apply(this);
    if (filtered instanceof StagedEvents staged && staged.closes(this)) {
      return staged; // Not wrapped, so that leaves can take the shortcut past it.
    }
    return filtered == this ? this : new DerivedEvents.Wrapped(filtered, this::close);
  }

  /** {@return the remaining events as a lazy stream} Closing the stream closes these events. */
  public final Stream<Event> stream() {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(this, traits), false)
        .onClose(this::close);
  }

  /** {@return all remaining events, in an unmodifiable list} */
  public final List<Event> toList() {
    List<Event> events = new ArrayList<>();
    forEachRemaining(events::add);
    return Collections.unmodifiableList(events);
  }

  /**
   * {@return this iterator, for a for-each loop}
   *
   * @throws IllegalStateException if it is called twice, since the events are gone by then
   */
  @Override
  public final Iterator<Event> iterator() {
    if (iterated) {
      throw new IllegalStateException(
          "events can be iterated only once; use toList() to keep them, or parse again");
    }
    iterated = true;
    return this;
  }

  /** Releases the file that the events come from, if there is one. */
  @Override
  public void close() {}
}
