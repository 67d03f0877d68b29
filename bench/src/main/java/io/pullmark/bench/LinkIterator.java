package io.pullmark.bench;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import java.util.Iterator;

/** Rewrites links as a user's plain iterator would. */
final class LinkIterator implements Iterator<Event> {
  private final Iterator<Event> source;

  private LinkIterator(Iterator<Event> source) {
    this.source = source;
  }

  static Events apply(Events events) {
    return events.through(LinkIterator::new);
  }

  @Override
  public boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public Event next() {
    return HtmlPipeline.withHtmlLink(source.next());
  }
}
