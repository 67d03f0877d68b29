package io.pullmark.engine;

import io.pullmark.event.Events;
import io.pullmark.pool.ThreadSlots;
import io.pullmark.source.Sources;
import io.pullmark.source.Window;

/**
 * Starts the documents of one parser. For a short text, setting an engine up costs half as much as
 * running it, so a few that have only seen such texts are kept. One is out of the pool while it is
 * in use, and comes back only if its document is pulled to the end without a failure.
 */
public final class Engines {
  /** This bounds what a kept engine holds on to, but for what the user's callbacks gave it. */
  private static final int SHORT_TEXT = 4096;

  private final Dialect dialect;
  private final ThreadSlots<Engine> idle = new ThreadSlots<>();

  public Engines(Dialect dialect) {
    this.dialect = dialect;
  }

  public Events parse(Window window) {
    return new DocumentEvents(new Engine(dialect, window), null);
  }

  public Events parse(String text) {
    Window window = Sources.of(text);
    if (text.length() > SHORT_TEXT) {
      return parse(window);
    }
    Engine engine = idle.take();
    if (engine == null) {
      engine = new Engine(dialect, window);
    } else {
      engine.restart(window);
    }
    return new DocumentEvents(engine, this);
  }

  void giveBack(Engine engine) {
    idle.put(engine);
  }
}
