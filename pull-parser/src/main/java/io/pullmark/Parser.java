package io.pullmark;

import io.pullmark.engine.DefinitionPass;
import io.pullmark.engine.Dialect;
import io.pullmark.engine.DocumentEvents;
import io.pullmark.event.Events;
import io.pullmark.event.LinkDefinition;
import io.pullmark.event.Tag;
import io.pullmark.inline.InlineSyntax;
import io.pullmark.inline.InlineSyntax.CustomDelimiter;
import io.pullmark.inline.InlineSyntax.CustomScanner;
import io.pullmark.options.Extension;
import io.pullmark.options.InlineScanner;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.Limits;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.source.Settings;
import io.pullmark.source.Window;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Parses Markdown into {@link Events}. A parser is immutable and thread-safe: build one and share
 * it.
 *
 * <p>Any text is valid Markdown. Pulling events throws only past one of the {@link Limits}, with a
 * {@link LimitExceededException}.
 */
public final class Parser {
  private static final Parser COMMON_MARK = builder().build();

  private static final Parser GFM =
      builder()
          .enable(
              Extension.TABLES,
              Extension.STRIKETHROUGH,
              Extension.TASK_LISTS,
              Extension.AUTOLINKS,
              Extension.FOOTNOTES,
              Extension.BLOCK_QUOTE_KINDS)
          .build();

  private final Dialect dialect;

  private final Builder recipe;

  private Parser(Builder recipe) {
    Settings settings =
        new Settings(recipe.extensions, recipe.spans, recipe.limits, recipe.callbacks);
    this.dialect =
        new Dialect(settings, new InlineSyntax(settings, recipe.delimiters, recipe.scanners));
    this.recipe = recipe;
  }

  /** {@return the parser for CommonMark 0.31.2, without extensions} */
  public static Parser commonMark() {
    return COMMON_MARK;
  }

  /**
   * {@return the parser for GitHub's Markdown} It has tables, strikethrough, task lists, bare
   * autolinks, footnotes and block quote kinds.
   */
  public static Parser gfm() {
    return GFM;
  }

  /** {@return a builder that starts as plain CommonMark} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return a builder that starts with this parser's settings} */
  public Builder toBuilder() {
    return new Builder(recipe);
  }

  /** {@return the extensions that are on} */
  public Set<Extension> extensions() {
    return Collections.unmodifiableSet(recipe.extensions);
  }

  /**
   * {@return the events of a text, parsed as they are pulled}
   *
   * @param markdown the text; later changes to it have no effect
   */
  public Events parse(CharSequence markdown) {
    return new DocumentEvents(dialect, new Window(markdown.toString()));
  }

  /**
   * {@return the link reference definitions of a text, in order} Of several with one label only the
   * first counts, and only it is listed.
   *
   * @param markdown the text
   */
  public List<LinkDefinition> definitions(CharSequence markdown) {
    return DefinitionPass.run(dialect, new Window(markdown.toString()));
  }

  /** Collects the settings of a {@link Parser}. It is not thread-safe. */
  public static final class Builder {
    private boolean spans;
    private Limits limits = Limits.defaults();

    private ParserCallbacks callbacks = Settings.DEFAULT_CALLBACKS;
    private final EnumSet<Extension> extensions = EnumSet.noneOf(Extension.class);
    private final List<CustomDelimiter> delimiters = new ArrayList<>();
    private final List<CustomScanner> scanners = new ArrayList<>();

    private Builder() {}

    private Builder(Builder other) {
      spans = other.spans;
      limits = other.limits;
      callbacks = other.callbacks;
      extensions.addAll(other.extensions);
      delimiters.addAll(other.delimiters);
      scanners.addAll(other.scanners);
    }

    /**
     * Turns extensions on.
     *
     * @param extensions those to add
     * @return this builder
     */
    public Builder enable(Extension... extensions) {
      return enable(List.of(extensions));
    }

    /**
     * Turns extensions on.
     *
     * @param extensions those to add
     * @return this builder
     */
    public Builder enable(Collection<Extension> extensions) {
      this.extensions.addAll(extensions);
      return this;
    }

    /**
     * Turns extensions off.
     *
     * @param extensions those to remove
     * @return this builder
     */
    public Builder disable(Extension... extensions) {
      List.of(extensions).forEach(this.extensions::remove);
      return this;
    }

    /**
     * Sets who decides about broken links and the kinds of block quotes.
     *
     * @param callbacks what to use instead of the defaults
     * @return this builder
     */
    public Builder callbacks(ParserCallbacks callbacks) {
      this.callbacks = Objects.requireNonNull(callbacks, "callbacks");
      return this;
    }

    /**
     * Adds a paired delimiter, as in {@code ++inserted++}. It opens and closes where {@code *}
     * would, pairs only with a run of its own length, and may hold other markup.
     *
     * @param delimiter one punctuation mark or symbol, written once, twice or three times
     * @param tag the element that a pair makes
     * @return this builder
     */
    public Builder delimiter(String delimiter, Tag.Custom tag) {
      delimiters.add(
          new CustomDelimiter(
              Objects.requireNonNull(delimiter, "delimiter"), Objects.requireNonNull(tag, "tag")));
      return this;
    }

    /**
     * Adds syntax that starts with a char, as {@code :emoji:} does.
     *
     * @param trigger a punctuation mark or symbol
     * @param scanner decides what starts at each such char
     * @return this builder
     */
    public Builder scanner(char trigger, InlineScanner scanner) {
      scanners.add(new CustomScanner(trigger, Objects.requireNonNull(scanner, "scanner")));
      return this;
    }

    /**
     * Sets whether events say where they stand in the source. It is off by default, which is
     * faster.
     *
     * @param enabled true for spans
     * @return this builder
     */
    public Builder sourceSpans(boolean enabled) {
      this.spans = enabled;
      return this;
    }

    /**
     * Sets the limits.
     *
     * @param limits what to use instead of {@link Limits#defaults()}
     * @return this builder
     */
    public Builder limits(Limits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    /**
     * {@return a parser with these settings}
     *
     * @throws IllegalArgumentException if a delimiter or a scanner wants a char that CommonMark, an
     *     extension that is on, or other syntax of yours already uses
     */
    public Parser build() {
      return new Parser(new Builder(this));
    }
  }
}
