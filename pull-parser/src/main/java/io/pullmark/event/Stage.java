package io.pullmark.event;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a filter does to one document. It is given each event, and {@linkplain #emit emits} any
 * number in its place. To look ahead, it keeps events in a field and emits them later. {@link
 * EventFilter#of} makes a filter of it, with a new stage for each document.
 *
 * <pre>{@code
 * class NoRules extends Stage {
 *   protected void accept(Event event) {
 *     if (!(event instanceof Event.Rule)) {
 *       emit(event);
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>Write a stage as if it were given every event. To make it faster, then say which {@link
 * Leaves} it needs. The others may go past it unchanged, but never past an event that it holds
 * back: once it has kept, dropped or replaced an event, it is given every leaf until it has passed
 * a later event straight on. It is given the same events whoever reads its output.
 */
public abstract class Stage {
  /** Few stages emit more than this for one event. */
  private static final int BURST = 4;

  final Leaves needed;
  private final OpenTags openTags = new OpenTags();

  // What was emitted and not yet pulled. Most events pass one for one, and never touch the deque.
  private @Nullable Event first;
  private final Deque<Event> rest = new ArrayDeque<>(BURST);
  private boolean hasRest;

  /** Whether it may be holding events back. It never says so itself, and so can't forget to. */
  private boolean behind;

  /** The types of element whose starts it was given since it fell behind, each hashed to a bit. */
  private long startsWhileBehind;

  private boolean started;
  private boolean ended;

  /** How many calls of the subclass are under way; more than one if it pulls its own output. */
  private int calls;

  /** Creates a stage that is given every event. */
  protected Stage() {
    this(Leaves.all());
  }

  /**
   * Creates a stage that does without some leaves.
   *
   * @param needed all but the leaves that it would only pass on, while it holds nothing back
   */
  protected Stage(Leaves needed) {
    this.needed = Objects.requireNonNull(needed, "needed");
  }

  /**
   * Takes the next event. It is dropped unless you emit it.
   *
   * @param event the event
   */
  protected abstract void accept(Event event);

  /** Called after the last event; does nothing. Emit here whatever is still held back. */
  protected void endDocument() {}

  /**
   * Passes an event on.
   *
   * @param event the event
   */
  protected final void emit(Event event) {
    Objects.requireNonNull(event, "event");
    if (first == null) {
      first = event;
    } else {
      rest.add(event);
      hasRest = true;
    }
  }

  /**
   * Passes events on.
   *
   * @param events the events, in order
   */
  protected final void emitAll(Iterable<? extends Event> events) {
    for (Event event : events) {
      emit(event);
    }
  }

  /**
   * {@return the elements around the event being given, from the outermost} They are those of the
   * stage's input, whatever it has emitted, and an element is not around its own start or end. The
   * list is a read-only view that changes as the stage moves on.
   */
  protected final List<Tag> openTags() {
    return openTags;
  }

  /**
   * {@return whether one of the {@link #openTags()} is of a type}
   *
   * @param type such as {@code Tag.Link.class}
   */
  protected final boolean isInside(Class<? extends Tag> type) {
    for (Tag tag : openTags) {
      if (type.isInstance(tag)) {
        return true;
      }
    }
    return false;
  }

  // The rest is for StagedEvents.

  final void start() {
    if (started) {
      throw new IllegalStateException(
          "a stage serves one document; make EventFilter.of's supplier create a new one each time");
    }
    started = true;
  }

  /** Hands over an event. Returns the first that comes of it, or null if none does. */
  final @Nullable Event give(Event event) {
    if (event instanceof Event.End) {
      openTags.pop();
    } else if (!(event instanceof Event.Start) && !behind && !needed.includes(event)) {
      return event;
    }
    boolean wasBehind = behind;
    behind = true;
    calls++;
    try {
      accept(event);
    } finally {
      calls--;
      if (event instanceof Event.Start start) {
        openTags.push(start);
      }
    }
    if (wasBehind || first != event || hasRest) {
      catchUp(event, wasBehind);
      return takeEmitted();
    }
    behind = false;
    first = null;
    return event;
  }

  /**
   * A stage has caught up when the last event that it emitted is the one that it was just given.
   * But the parser and filters share some events as constants, so that one must be known not to be
   * an earlier one.
   */
  private void catchUp(Event given, boolean wasBehind) {
    long type =
        given instanceof Event.Start start ? 1L << start.tag().getClass().getName().hashCode() : 0;
    boolean isNew =
        !wasBehind
            || (type & ~startsWhileBehind) != 0
            || (given instanceof Event.Text text && text.isParsedInline());
    Event last = hasRest ? rest.getLast() : first;
    // A line break has no content that could have been kept when another took its place.
    boolean passed =
        given == last || (given instanceof Event.SoftBreak && last instanceof Event.HardBreak);
    behind = !isNew || !passed;
    startsWhileBehind = behind ? startsWhileBehind | type : 0;
  }

  final void end() {
    calls++;
    try {
      endDocument();
    } finally {
      calls--;
      ended = true;
    }
  }

  final boolean isBehind() {
    return behind;
  }

  final boolean isAtWork() {
    return calls > 0;
  }

  final boolean hasEmitted() {
    return first != null;
  }

  /** Returns whether {@link #takeEmitted} will give nothing until the stage is given more. */
  final boolean waitsForInput() {
    return first == null && !ended;
  }

  final @Nullable Event takeEmitted() {
    Event event = first;
    first = null;
    if (hasRest) {
      first = rest.poll();
      hasRest = !rest.isEmpty();
    }
    return event;
  }

  final void putBack(Event event) {
    if (first != null) {
      rest.addFirst(first);
      hasRest = true;
    }
    first = event;
  }
}
