package io.pullmark.convert;

import io.pullmark.Parser;
import io.pullmark.convert.rewrite.EditSearch;
import io.pullmark.convert.rewrite.SourceEdits;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Changes Markdown with a filter, and leaves every other char as it was. Only what the filter
 * changed is spelt anew: a word, a destination, a marker or a block. Where such an edit would
 * change the meaning of its surroundings, it is widened until it doesn't. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * String moved = MarkdownRewriter.of(parser).rewrite(markdown, Filters.rewriteLinks(url -> ...));
 * }</pre>
 *
 * <p>The filter runs once. The result is checked by parsing it, so the parser's callbacks may be
 * asked about the same place several times.
 */
public final class MarkdownRewriter {
  /**
   * One change to a source.
   *
   * @param span the chars to replace; it is empty for an insertion
   * @param replacement what takes their place; it is empty for a removal
   */
  public record Edit(Span span, String replacement) {
    /** Checks for null. */
    public Edit {
      Objects.requireNonNull(span, "span");
      Objects.requireNonNull(replacement, "replacement");
    }
  }

  private final EditSearch search;

  private MarkdownRewriter(Parser parser) {
    this.search = new EditSearch(parser);
  }

  /**
   * {@return a rewriter for the Markdown that a parser reads}
   *
   * @param parser any parser; the filter's events have spans even if its own don't
   */
  public static MarkdownRewriter of(Parser parser) {
    return new MarkdownRewriter(Objects.requireNonNull(parser, "parser"));
  }

  /**
   * {@return the source with the filter's changes}
   *
   * @param source the Markdown
   * @param filter what to change
   * @throws IllegalArgumentException if the filter's events don't balance, or a custom tag has an
   *     invalid name
   */
  public String rewrite(String source, EventFilter filter) {
    return search.run(source, filter).result();
  }

  /**
   * {@return the edits that {@link #rewrite} makes} They are in order and don't overlap, and all
   * their spans are offsets into the unchanged source.
   *
   * @param source the Markdown
   * @param filter what to change
   * @throws IllegalArgumentException as {@link #rewrite} does
   */
  public List<Edit> edits(String source, EventFilter filter) {
    List<Edit> edits = new ArrayList<>();
    for (SourceEdits.Replacement each : search.run(source, filter).inOrder()) {
      edits.add(new Edit(new Span(each.start(), each.end()), each.text()));
    }
    return Collections.unmodifiableList(edits);
  }
}
