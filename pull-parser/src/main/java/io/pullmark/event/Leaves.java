package io.pullmark.event;

import io.pullmark.shortcut.LeafKinds;
import java.util.Objects;

/**
 * The leaves that a {@link Stage} needs. Most events are texts, soft breaks, code spans and the
 * content of HTML blocks, and a stage is faster for each kind that it does without. It is always
 * given the other events. Immutable.
 */
public final class Leaves {
  private static final Leaves ALL = new Leaves(new LeafKinds(LeafKinds.EVERY_KIND));
  private static final Leaves NONE = new Leaves(new LeafKinds(0));

  final LeafKinds kinds;

  private Leaves(LeafKinds kinds) {
    this.kinds = kinds;
  }

  /** {@return every leaf} */
  public static Leaves all() {
    return ALL;
  }

  /** {@return no text, soft break, code span or content of an HTML block} */
  public static Leaves none() {
    return NONE;
  }

  /** {@return these leaves without any {@link Event.Text}} */
  public Leaves withoutText() {
    return new Leaves(kinds.without(LeafKinds.TEXT));
  }

  /**
   * {@return these leaves with just those texts that contain one of some chars} A second call adds
   * to the chars of the first. The text of a code block is always included, and so is one that a
   * filter has made or cut, which may be only a part of a word.
   *
   * @param chars such as {@code "@#"} for mentions and references
   */
  public Leaves withTextContaining(String chars) {
    return new Leaves(kinds.withTriggers(Objects.requireNonNull(chars, "chars")));
  }

  /** {@return these leaves without any {@link Event.SoftBreak}} */
  public Leaves withoutSoftBreaks() {
    return new Leaves(kinds.without(LeafKinds.SOFT_BREAKS));
  }

  /** {@return these leaves without any {@link Event.Code}} */
  public Leaves withoutCode() {
    return new Leaves(kinds.without(LeafKinds.CODE));
  }

  /** {@return these leaves without any {@link Event.Html}} */
  public Leaves withoutHtml() {
    return new Leaves(kinds.without(LeafKinds.HTML));
  }

  /**
   * {@return whether a stage that needs these leaves is always given an event}
   *
   * @param event any event
   */
  public boolean includes(Event event) {
    if (event instanceof Event.Text text) {
      return kinds.has(LeafKinds.TEXT) || (kinds.hasTriggers(false) && mayHaveTrigger(text));
    } else if (event instanceof Event.SoftBreak) {
      return kinds.has(LeafKinds.SOFT_BREAKS);
    } else if (event instanceof Event.Code) {
      return kinds.has(LeafKinds.CODE);
    }
    return !(event instanceof Event.Html) || kinds.has(LeafKinds.HTML);
  }

  /** Searching a code block would cost more than giving it does. */
  private boolean mayHaveTrigger(Event.Text text) {
    return !text.isParsedInline()
        || (kinds.hasTriggers(text.isPlain()) && kinds.hasTriggerIn(text.text()));
  }
}
