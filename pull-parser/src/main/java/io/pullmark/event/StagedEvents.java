package io.pullmark.event;

import io.pullmark.shortcut.Shortcut;
import io.pullmark.shortcut.ShortcutSource;
import java.util.Arrays;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of a {@link Stage}. It runs the stages straight before that one too, in one loop.
 * All state is in the stages, so the iterators of those earlier ones still work.
 */
final class StagedEvents extends Events implements ShortcutSource<Event> {
  /** What the first stage is given. */
  private final Events source;

  /** The same source, if it is the parser. */
  private final @Nullable ShortcutSource<?> parser;

  private final Stage[] stages;

  StagedEvents(Events input, Stage stage) {
    stage.start();
    Stage[] before = input instanceof StagedEvents staged ? staged.stages : new Stage[0];
    this.source = sourceOf(input);
    this.parser = source instanceof ShortcutSource<?> same ? same : null;
    this.stages = Arrays.copyOf(before, before.length + 1);
    this.stages[before.length] = stage;
  }

  /** Returns whether closing these events has the effect of closing some others. */
  boolean closes(Events others) {
    return source == sourceOf(others);
  }

  @Override
  public boolean hasNext() {
    Stage last = stages[stages.length - 1];
    if (last.hasEmitted()) {
      return true;
    }
    if (isStageAsking()) { // A later event must not overtake that stage's own.
      return hasInput();
    }
    Event event = poll(null);
    if (event != null) {
      last.putBack(event);
    }
    return event != null;
  }

  @Override
  public Event next() {
    Event event = poll(null);
    if (event == null) {
      throw new NoSuchElementException();
    }
    return event;
  }

  @Override
  public void declareNeeds(Shortcut shortcut) {
    for (Stage stage : stages) {
      shortcut.need(stage.needed.kinds);
    }
  }

  @Override
  public @Nullable Event poll(@Nullable Shortcut shortcut) {
    Stage[] stages = this.stages; // Spares a load after each call.
    while (true) {
      // Goes back to the last stage that has something to give, or else to the source.
      int next = stages.length;
      boolean anyBehind = false;
      while (next > 0 && stages[next - 1].waitsForInput()) {
        anyBehind |= stages[--next].isBehind();
      }
      Event event =
          next > 0 ? stages[next - 1].takeEmitted() : pollSource(anyBehind ? null : shortcut);
      if (next == stages.length) {
        return event;
      } else if (event == null && isStageAsking()) {
        return null; // That stage may still emit, so no later one may end.
      } else if (event == null && stages[next].waitsForInput()) {
        stages[next].end();
      }
      while (event != null) {
        event = stages[next++].give(event);
        if (event != null && next == stages.length) {
          return event;
        }
      }
    }
  }

  @Override
  public void close() {
    source.close();
  }

  private @Nullable Event pollSource(@Nullable Shortcut shortcut) {
    if (parser != null) {
      return (Event) parser.poll(shortcut);
    }
    return source.hasNext() ? source.next() : null;
  }

  private boolean isStageAsking() {
    for (Stage stage : stages) {
      if (stage.isAtWork()) {
        return true;
      }
    }
    return false;
  }

  private boolean hasInput() {
    return Arrays.stream(stages).anyMatch(Stage::hasEmitted) || source.hasNext();
  }

  private static Events sourceOf(Events events) {
    return events instanceof StagedEvents staged ? staged.source : events;
  }
}
