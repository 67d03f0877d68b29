package io.pullmark.bench;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Leaves;
import io.pullmark.event.Stage;

/** Rewrites links as a user's stage would, with the exported API alone. */
final class LinkStage extends Stage {
  private static final EventFilter FILTER = EventFilter.of(LinkStage::new);

  private LinkStage() {
    super(Leaves.none());
  }

  static Events apply(Events events) {
    return events.through(FILTER);
  }

  @Override
  protected void accept(Event event) {
    emit(HtmlPipeline.withHtmlLink(event));
  }
}
