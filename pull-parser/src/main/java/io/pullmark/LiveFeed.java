package io.pullmark;

import io.pullmark.engine.ParserSetup;
import io.pullmark.event.Event;
import io.pullmark.live.LiveEngine;
import java.util.Collections;
import java.util.List;

/**
 * A text that is still arriving, as events that have settled and a preview of the rest. Get one
 * from {@link Parser#liveFeed()}. A {@link LiveDocument} is simpler, but gives a whole top-level
 * block again for each change to it; a feed's cost doesn't grow with a long list, table or code
 * block.
 *
 * <p>When the text is complete, {@linkplain Parser#parse(CharSequence) parse} it for its final
 * events. A feed is not thread-safe. Once a method has thrown because of a limit or a callback,
 * both throw the same.
 */
public final class LiveFeed {
  /**
   * What has changed since the last step. All settled events so far, followed by the preview, are
   * balanced, but neither list is alone: a step may end inside a list, a code block or a paragraph.
   */
  public static final class Step {
    private final LiveEngine.Step step;

    private Step(LiveEngine.Step step) {
      this.step = step;
    }

    /**
     * {@return the events that follow those which settled before} The text of a code block may come
     * in several, and the start of an open block has the span that it had then.
     */
    public List<Event> settled() {
      return Collections.unmodifiableList(step.settled());
    }

    /** {@return the rest of the events, which replace the last step's preview} */
    public List<Event> preview() {
      return Collections.unmodifiableList(step.preview());
    }

    /**
     * {@return whether events that settled earlier would now come out differently} A late
     * definition does that, and so does a list that turns loose. To get them right, give the whole
     * text to a new feed. A very long paragraph settles in parts, and counts as outdated only once
     * it has ended.
     */
    public boolean outdated() {
      return step.outdated();
    }

    /** {@return about how many chars haven't settled} The time for a step follows that number. */
    public long unsettledChars() {
      return step.unsettledChars();
    }
  }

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
    return new Step(failure.get(engine::step));
  }
}
