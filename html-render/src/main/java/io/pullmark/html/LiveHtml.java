package io.pullmark.html;

import io.pullmark.LiveFeed;
import io.pullmark.Parser;
import io.pullmark.event.EventFilter;
import io.pullmark.html.live.PatchWriter;
import io.pullmark.html.live.TailRenderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns a text that arrives a few chars at a time, such as a language model's reply, into patches
 * for a web page. Each patch is one line of JSON, which {@link #script()} applies. The time taken
 * and the size of the patches follow the length of the text, even if it is one long list or code
 * block.
 *
 * <p>Until {@link #finish()} the page shows a preview. Afterwards it has exactly the HTML that the
 * renderer gives for the whole text. The writer and the filter are run on parts of the text many
 * times, each time as if on a new document, so they should have no effect but their output.
 *
 * <p>It is not thread-safe. Once a method has thrown because of a limit, a callback, a filter or a
 * writer, {@link #append} and {@link #finish} throw the same.
 */
public final class LiveHtml {
  /** A preview of up to this many chars is made at each call. A longer one waits for more calls. */
  private static final int PREVIEW_CHARS_PER_CALL = 16 * 1024;

  private static final int PREVIEW_CHARS_PER_CHAR = 256;

  /** What starting again may cost in all, which keeps the time linear if that is often wanted. */
  private static final int FREE_RESTART_CHARS = 64 * 1024;

  private static final int RESTART_CHARS_PER_CHAR = 8;

  private final Parser parser;
  private final HtmlRenderer renderer;
  private final @Nullable EventFilter filter;
  private final StringBuilder text = new StringBuilder();
  private final PatchWriter patches = new PatchWriter();
  private LiveFeed feed;
  private TailRenderer tail;
  private long previewDebt;
  private long restartedChars;
  private boolean finished;
  private @Nullable RuntimeException failure;

  private LiveHtml(Parser parser, HtmlRenderer renderer, @Nullable EventFilter filter) {
    this.parser = Objects.requireNonNull(parser, "parser");
    this.renderer = Objects.requireNonNull(renderer, "renderer");
    this.filter = filter;
    this.feed = parser.liveFeed();
    this.tail = new TailRenderer(renderer::renderPart, filter);
  }

  /**
   * {@return an empty page}
   *
   * @param parser reads the text; {@link Parser#chat()} suits a language model's
   * @param renderer writes the HTML; use {@link HtmlConfig#safe()} unless you trust the text
   */
  public static LiveHtml of(Parser parser, HtmlRenderer renderer) {
    return new LiveHtml(parser, renderer, null);
  }

  /**
   * {@return an empty page whose events go through a filter}
   *
   * @param parser reads the text
   * @param renderer writes the HTML
   * @param filter the filter; join several with {@link EventFilter#andThen}
   */
  public static LiveHtml of(Parser parser, HtmlRenderer renderer, EventFilter filter) {
    return new LiveHtml(parser, renderer, Objects.requireNonNull(filter, "filter"));
  }

  /**
   * {@return the JavaScript that applies patches} It has no dependencies, and defines the class
   * {@code PullmarkLive}.
   */
  public static String script() {
    try (InputStream in = LiveHtml.class.getResourceAsStream("live.js")) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      byte[] part = new byte[4096];
      for (int count = Objects.requireNonNull(in, "live.js").read(part);
          count >= 0;
          count = in.read(part)) {
        bytes.write(part, 0, count);
      }
      return new String(bytes.toByteArray(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Adds text.
   *
   * @param chunk any part of the text; it may end inside a CRLF or a surrogate pair
   * @return the patch, or an empty string if the page stays as it is
   * @throws IllegalStateException if the text is finished
   */
  public String append(CharSequence chunk) {
    if (finished && failure == null) {
      throw new IllegalStateException("the text is finished; start another with LiveHtml.of");
    }
    String added = chunk.toString();
    return guarded(() -> added.isEmpty() ? "" : add(added));
  }

  /**
   * Says that the text is complete, which ends all guessing.
   *
   * @return the last patch, or an empty string if the page stays as it is, as on a second call
   */
  public String finish() {
    boolean first = !finished;
    finished = true;
    return guarded(() -> first ? patches.replaceFrom(0, renderWhole()) : "");
  }

  /** {@return a patch that brings any page up to date} Later patches follow on from it. */
  public String snapshot() {
    return patches.snapshot();
  }

  /** {@return the HTML that the patches so far add up to} */
  public String html() {
    return patches.html();
  }

  private String add(String added) {
    text.append(added);
    feed.append(added);
    previewDebt -= PREVIEW_CHARS_PER_CALL + (long) PREVIEW_CHARS_PER_CHAR * added.length();
    if (previewDebt > 0) {
      return "";
    }
    previewDebt = 0;
    LiveFeed.Step step = feed.step();
    long allowed = FREE_RESTART_CHARS + (long) RESTART_CHARS_PER_CHAR * text.length();
    boolean restarts = step.outdated() && restartedChars + text.length() <= allowed;
    TailRenderer.Tail html = restarts ? null : tail.render(step.settled(), step.preview());
    if (html == null) {
      previewDebt += restarts ? 0 : text.length();
      restartedChars += restarts ? text.length() : 0;
      feed = parser.liveFeed();
      feed.append(text);
      step = feed.step();
      tail = new TailRenderer(renderer::renderPart, filter);
      html = Objects.requireNonNull(tail.render(step.settled(), step.preview()));
    }
    previewDebt += step.unsettledChars() + tail.cost();
    return patches.replaceFrom(html.start(), html.html());
  }

  private String renderWhole() {
    return renderer.render(
        filter == null ? parser.parse(text) : parser.parse(text).through(filter));
  }

  /** A step that fails may leave the feed halfway through a line, so there is no going on. */
  private String guarded(Supplier<String> step) {
    if (failure != null) {
      throw failure;
    }
    try {
      return step.get();
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }
}
