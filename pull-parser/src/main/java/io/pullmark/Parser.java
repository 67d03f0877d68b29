package io.pullmark;

import io.pullmark.engine.DefinitionPass;
import io.pullmark.engine.Dialect;
import io.pullmark.engine.DocumentEvents;
import io.pullmark.event.Events;
import io.pullmark.event.LinkDefinition;
import io.pullmark.inline.InlineSyntax;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.Limits;
import io.pullmark.source.Settings;
import io.pullmark.source.Window;
import java.util.List;
import java.util.Objects;

/**
 * Parses Markdown into {@link Events}. A parser is immutable and thread-safe: build one and share
 * it.
 *
 * <p>Any text is valid Markdown. Pulling events throws only past one of the {@link Limits}, with a
 * {@link LimitExceededException}.
 */
public final class Parser {
  private static final Parser COMMON_MARK = builder().build();

  private final Dialect dialect;

  private Parser(Dialect dialect) {
    this.dialect = dialect;
  }

  /** {@return the parser for CommonMark 0.31.2, without extensions} */
  public static Parser commonMark() {
    return COMMON_MARK;
  }

  /** {@return a builder that starts as plain CommonMark} */
  public static Builder builder() {
    return new Builder();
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

    private Builder() {}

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

    /** {@return a parser with these settings} */
    public Parser build() {
      return new Parser(new Dialect(new Settings(spans, limits), new InlineSyntax()));
    }
  }
}
