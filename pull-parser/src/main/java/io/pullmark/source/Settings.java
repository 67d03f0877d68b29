package io.pullmark.source;

import io.pullmark.event.Span;
import io.pullmark.options.Extension;
import io.pullmark.options.Limits;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.text.MathSyntax;
import java.nio.file.Path;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** What a parser was built with. The set is its own, and never changes. */
public record Settings(
    EnumSet<Extension> extensions,
    boolean spans,
    Limits limits,
    ParserCallbacks callbacks,
    boolean lateDefinitions,
    @Nullable Path spillDirectory,
    BlockSyntaxes blockSyntaxes) {
  public static final ParserCallbacks DEFAULT_CALLBACKS = new ParserCallbacks() {};

  public boolean has(Extension extension) {
    return extensions.contains(extension);
  }

  public boolean hasFootnotes() {
    return has(Extension.FOOTNOTES) || has(Extension.OLD_FOOTNOTES);
  }

  /** Returns the notations whose formulas other syntax can't break, or null if none is on. */
  public @Nullable MathSyntax mathSyntax() {
    return MathSyntax.of(has(Extension.STRICT_MATH), has(Extension.LATEX_MATH));
  }

  /** Returns whether anyone can tell how, and how often, the callbacks are called. */
  public boolean hasUserCallbacks() {
    return callbacks != DEFAULT_CALLBACKS;
  }

  public Span span(long start, long end) {
    return spans ? new Span(start, end) : Span.NONE;
  }
}
