package io.pullmark.convert;

import io.pullmark.convert.blocks.MarkdownDocumentWriter;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.options.Extension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;

/**
 * Writes events as Markdown, so that a document can be filtered and saved. The output renders to
 * the same HTML as the events do, keeps what they carry of the author's style, and has escapes only
 * where text could be read as markup. Immutable and thread-safe. To keep all of a source that a
 * filter leaves alone, use {@link MarkdownRewriter}.
 *
 * <pre>{@code
 * String saved = MarkdownRenderer.of(parser.extensions()).render(parser.parse(markdown));
 * }</pre>
 */
public final class MarkdownRenderer {
  private static final MarkdownRenderer STANDARD = new MarkdownRenderer(TargetDialect.UNKNOWN);

  private final TargetDialect dialect;

  private MarkdownRenderer(TargetDialect dialect) {
    this.dialect = dialect;
  }

  /**
   * {@return the renderer for a reader whose extensions aren't known} It escapes what any extension
   * could take for markup, but leaves straight quotes, dashes, dots and URLs as they are, and
   * indents the later blocks of a footnote. Use {@link #of} if those must survive {@link
   * Extension#SMART_PUNCTUATION}, {@link Extension#AUTOLINKS} or {@link Extension#OLD_FOOTNOTES},
   * or if every formula must survive {@link Extension#STRICT_MATH} or {@link Extension#LATEX_MATH}.
   */
  public static MarkdownRenderer standard() {
    return STANDARD;
  }

  /**
   * {@return a renderer whose output will be read with exactly these extensions}
   *
   * @param extensions those of the reader, as {@code Parser.extensions()} gives them
   */
  public static MarkdownRenderer of(Set<Extension> extensions) {
    return new MarkdownRenderer(TargetDialect.of(extensions));
  }

  /**
   * {@return the Markdown for a document}
   *
   * @param events the events of one document
   * @throws IllegalArgumentException if they don't balance, or a custom tag has an invalid name
   */
  public String render(Iterator<? extends Event> events) {
    Pieces markdown = new Pieces();
    render(events, markdown);
    return markdown.toString();
  }

  /**
   * Writes the Markdown for a document, each top-level block as soon as it ends. The target is
   * neither flushed nor closed.
   *
   * @param events the events of one document
   * @param target where to write
   * @throws IllegalArgumentException if they don't balance, or a custom tag has an invalid name
   * @throws UncheckedIOException if the target fails
   */
  public void render(Iterator<? extends Event> events, Appendable target) {
    Objects.requireNonNull(events, "events");
    Objects.requireNonNull(target, "target");
    try {
      new MarkdownDocumentWriter(dialect, target).write(events);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Events.from(events).close();
    }
  }
}
