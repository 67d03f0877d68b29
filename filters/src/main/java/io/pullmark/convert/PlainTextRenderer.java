package io.pullmark.convert;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;

/**
 * Renders events as text without markup, for search indexes, summaries and mail. Blank lines part
 * blocks, items keep a bullet or number, and tabs part cells. Links and images give their text; raw
 * HTML and front matter are left out. Immutable and thread-safe.
 */
public final class PlainTextRenderer {
  private static final PlainTextRenderer STANDARD = new PlainTextRenderer();

  private PlainTextRenderer() {}

  /** {@return the renderer} */
  public static PlainTextRenderer standard() {
    return STANDARD;
  }

  /**
   * {@return the text of a document}
   *
   * @param events its events, which are used up
   */
  public String render(Iterator<? extends Event> events) {
    StringBuilder text = new StringBuilder();
    render(events, text);
    return text.toString();
  }

  /**
   * Writes the text of a document as its events come.
   *
   * @param events its events, which are used up
   * @param target where the text goes; it is neither flushed nor closed
   * @throws UncheckedIOException if the target fails
   */
  public void render(Iterator<? extends Event> events, Appendable target) {
    Objects.requireNonNull(events, "events");
    Objects.requireNonNull(target, "target");
    try {
      new PlainTextWriter(target).writeAll(events);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Events.from(events).close();
    }
  }
}
