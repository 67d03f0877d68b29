package io.pullmark;

import io.pullmark.engine.ParserSetup;
import io.pullmark.event.Event;
import io.pullmark.live.LiveEngine;
import java.util.List;

/**
 * A text that is still arriving, as events that have settled and a preview of the rest. Get one
 * from {@link Parser#liveFeed()}. A {@link LiveDocument} is simpler, but gives a whole top-level
 * block again for each change to it; a feed's cost doesn't grow with a long list, table or code
 * block.
 *
 * <p>When the text is complete, {@linkplain Parser#parse(CharSequence) parse} it for its final
 * events. A feed is not thread-safe. Once a method has thrown, both throw the same.
 */
public final class LiveFeed {
  /**
   * What has changed since the last step. All settled events so far, followed by the preview, are
   * balanced. The text of a code block may come in several events, and the span of an open block's
   * start is the one that it had when it settled.
   *
   * @param settled the events that follow those which settled before
   * @param preview the rest, which replaces the last step's
   * @param outdated whether events that settled earlier would now come out differently, as after a
   *     late definition; to get them right, give the whole text to a new feed
   * @param cost about how many chars were parsed for the preview, and will be for the next
   */
  public record Step(List<Event> settled, List<Event> preview, boolean outdated, long cost) {}

  private final LiveEngine engine;
  private final FirstFailure failure = new FirstFailure();

  LiveFeed(ParserSetup setup) {
    this.engine = new LiveEngine(setup, LiveEngine.Grain.LINES);
  }

  /**
   * Adds text, in time proportional to its length.
   *
   * @param chunk any part of the text; it may end inside a CRLF or a surrogate pair
   */
  public void append(CharSequence chunk) {
    String text = chunk.toString();
    failure.run(() -> engine.append(text));
  }

  /** {@return what has changed since the last call} */
  public Step step() {
    LiveEngine.Step step = failure.get(engine::step);
    return new Step(step.settled(), step.preview(), step.outdated(), step.cost());
  }
}
