package io.pullmark.html;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Renders events as HTML, with a new {@link HtmlWriter} for each document. A renderer is immutable
 * and thread-safe. It uses the events up, and closes {@link Events} even if it fails.
 *
 * <p>The methods that take a target hand it each top-level block as soon as that is written. They
 * neither flush nor close it, so give them a buffered one. If it fails, they throw {@link
 * UncheckedIOException}.
 */
public final class HtmlRenderer {
  private static final HtmlRenderer STANDARD = of(HtmlConfig.standard());

  private final HtmlConfig config;

  private final Supplier<? extends HtmlWriter> writers;

  private HtmlRenderer(HtmlConfig config, Supplier<? extends HtmlWriter> writers) {
    this.config = config;
    this.writers = writers;
  }

  /** {@return the renderer that writes the HTML of the CommonMark spec} Raw HTML passes through. */
  public static HtmlRenderer standard() {
    return STANDARD;
  }

  /**
   * {@return a renderer with the given settings}
   *
   * @param config such as {@link HtmlConfig#safe()}
   */
  public static HtmlRenderer of(HtmlConfig config) {
    return new HtmlRenderer(Objects.requireNonNull(config, "config"), HtmlWriter::new);
  }

  /**
   * {@return a renderer like this one that uses your writer}
   *
   * @param writers makes a new writer at each call, as {@code MyWriter::new} does
   */
  public HtmlRenderer withWriter(Supplier<? extends HtmlWriter> writers) {
    return new HtmlRenderer(config, Objects.requireNonNull(writers, "writers"));
  }

  /** {@return the settings} */
  public HtmlConfig config() {
    return config;
  }

  /**
   * {@return the HTML of a document}
   *
   * @param events its events, which are used up
   */
  public String render(Iterator<? extends Event> events) {
    return renderPart(events, 0);
  }

  /** Renders a document whose first code block goes on from some earlier lines. */
  String renderPart(Iterator<? extends Event> events, int codeLinesBefore) {
    try (Output out = new Output(null)) {
      write(events, out, codeLinesBefore);
      return out.result();
    }
  }

  /**
   * Writes the HTML of a document as chars.
   *
   * @param events its events, which are used up
   * @param target a {@code Writer}, a {@code StringBuilder} or the like
   */
  public void render(Iterator<? extends Event> events, Appendable target) {
    stream(events, Sink.of(Objects.requireNonNull(target, "target")));
  }

  /**
   * Writes the HTML of a document as UTF-8.
   *
   * @param events its events, which are used up
   * @param target where the bytes go
   */
  public void render(Iterator<? extends Event> events, OutputStream target) {
    stream(events, new Utf8Sink(Objects.requireNonNull(target, "target")));
  }

  /**
   * Writes the HTML of a document as UTF-8, whatever the stream's own charset. This overload is
   * there because {@code System.out} fits both of the others.
   *
   * @param events its events, which are used up
   * @param target where the bytes go
   */
  public void render(Iterator<? extends Event> events, PrintStream target) {
    render(events, (OutputStream) target);
  }

  private void stream(Iterator<? extends Event> events, Sink sink) {
    try (Output out = new Output(sink)) {
      write(events, out, 0);
      out.flush();
    }
  }

  private void write(Iterator<? extends Event> events, Output out, int codeLinesBefore) {
    try {
      HtmlWriter writer = writers.get();
      writer.state.codeLinesBefore = codeLinesBefore;
      new Dispatcher(writer, config, out).run(events);
    } finally {
      Events.from(events).close();
    }
  }
}
