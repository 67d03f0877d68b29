package io.pullmark.engine;

import io.pullmark.event.Events;
import io.pullmark.pool.ThreadSlots;
import io.pullmark.source.Sources;
import io.pullmark.source.Window;
import java.lang.ref.SoftReference;

/**
 * Starts the documents of one parser. An engine whose arrays have grown, and are in the processor's
 * cache, is much cheaper than a new one, so a few are kept until the collector wants their memory.
 * One is out of the pool while it is in use, and comes back only if its document gets to the end
 * with no failure.
 */
public final class Engines {
  /** This bounds what a kept engine holds on to, but for what the user's callbacks gave it. */
  private static final int LONGEST_TEXT = 64 * 1024;

  private final ParserSetup setup;
  private final ThreadSlots<SoftReference<Engine>> idle = new ThreadSlots<>();

  public Engines(ParserSetup setup) {
    this.setup = setup;
  }

  public Events parse(Window window) {
    return new DocumentEvents(new Engine(setup, window), null);
  }

  public Events parse(String text) {
    Window window = Sources.of(text);
    if (text.length() > LONGEST_TEXT) {
      return parse(window);
    }
    SoftReference<Engine> kept = idle.take();
    Engine engine = kept == null ? null : kept.get();
    if (engine == null) {
      engine = new Engine(setup, window);
    } else {
      engine.restart(window);
    }
    return new DocumentEvents(engine, this);
  }

  void giveBack(Engine engine) {
    idle.put(engine.softSelf);
  }
}
