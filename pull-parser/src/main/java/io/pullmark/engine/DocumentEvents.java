package io.pullmark.engine;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.shortcut.Shortcut;
import io.pullmark.shortcut.ShortcutSource;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The iterator that the parser returns. At its end it lets go of its engine for good. */
final class DocumentEvents extends Events implements ShortcutSource<Event> {
  /** Where the engine goes at the end, if it is to be used again. */
  private final @Nullable Engines pool;

  private @Nullable Engine engine;

  DocumentEvents(Engine engine, @Nullable Engines pool) {
    this.pool = pool;
    this.engine = engine;
  }

  @Override
  public boolean hasNext() {
    return engine != null && (!engine.queue().isEmpty() || refill(engine));
  }

  @Override
  public Event next() {
    Event event = poll(null);
    if (event == null) {
      throw new NoSuchElementException();
    }
    return event;
  }

  @Override
  public @Nullable Event poll(@Nullable Shortcut shortcut) {
    Engine current = engine;
    if (current == null) {
      return null;
    }
    Event event;
    do {
      event = current.queue().poll(shortcut);
    } while (event == null && refill(current));
    return event;
  }

  @Override
  public void close() {
    if (engine != null) {
      engine.close();
    }
  }

  private boolean refill(Engine current) {
    if (current.fill()) {
      return true;
    }
    engine = null;
    if (pool != null) {
      pool.giveBack(current);
    }
    return false;
  }
}
