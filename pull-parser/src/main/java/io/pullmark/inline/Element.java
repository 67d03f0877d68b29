package io.pullmark.inline;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;

/** The start and the end of one element. Without spans, a constant one serves for all its kind. */
public record Element(Event.Start start, Event.End end) {
  public static Element of(Tag tag) {
    return of(tag, Span.NONE);
  }

  public static Element of(Tag tag, Span span) {
    return new Element(new Event.Start(tag, span), new Event.End(tag, span));
  }

  /** Returns this constant placed in the source. */
  public Element at(Span span) {
    return span.isNone() ? this : of(start.tag(), span);
  }
}
