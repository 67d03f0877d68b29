package io.pullmark.source;

import io.pullmark.event.Span;
import io.pullmark.options.Limits;

/** What a parser was built with. */
public record Settings(boolean spans, Limits limits) {
  public Span span(long start, long end) {
    return spans ? new Span(start, end) : Span.NONE;
  }
}
