package io.pullmark.push;

import io.pullmark.event.Event;
import java.util.List;

/** A text that is still arriving, as events that have settled and a preview of the rest. */
public interface LiveFeed {
  /**
   * What has changed since the last step. All settled events so far, followed by the preview, are
   * balanced. The text of a code block may come in several events.
   *
   * @param outdated whether events that settled earlier would now come out differently
   * @param cost about how many chars were parsed for the preview
   */
  record Step(List<Event> settled, List<Event> preview, boolean outdated, long cost) {}

  /** Adds text, in time proportional to its length. */
  void append(String text);

  /** Takes time proportional to the text that hadn't settled. */
  Step step();
}
