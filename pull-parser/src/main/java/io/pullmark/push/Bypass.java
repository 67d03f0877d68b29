package io.pullmark.push;

import io.pullmark.event.Event;

/**
 * The way from the parser straight to the writer, past all the stages between them. The commonest
 * leaves take it as ranges of chars, with no event made, unless a stage needs their kind or is
 * holding earlier events back. One serves one document.
 *
 * <p>An implementation writes each range as the writer would write its event. An array is good only
 * during the call.
 */
public abstract class Bypass {
  // The kinds of leaf that a stage may need, as bits.
  public static final int NOTHING = 0;
  public static final int TEXT = 1;
  public static final int TEXT_WITH_BACKSLASH = 2;
  public static final int SOFT_BREAKS = 4;
  public static final int CODE = 8;
  public static final int HTML = 16;
  public static final int EVERYTHING = -1;

  private int needed;
  private int holders;

  /** The kinds that can't take the bypass now. */
  private int barred;

  protected Bypass() {}

  /**
   * Writes text, in which a soft break may stand as an LF.
   *
   * @param plain whether it is known to hold nothing that HTML must escape
   */
  public abstract void text(char[] chars, int start, int end, boolean plain);

  /** Writes a code span, whose content is given as {@link #text} is. */
  public abstract void code(char[] chars, int start, int end, boolean plain);

  /** Writes the content of an HTML block. */
  public abstract void html(String source, int start, int end);

  /** Says that a stage must see some kinds as events, throughout the document. */
  public final void need(int kinds) {
    needed |= kinds;
    barred |= kinds;
  }

  /** Returns whether leaves of an event's kind may take the bypass anywhere in the document. */
  public final boolean everCarries(Event event) {
    return (kindOf(event) & ~needed) != 0;
  }

  /** Bars the way for everything until {@link #release}, so that nothing overtakes held events. */
  public final void hold() {
    holders++;
    barred = EVERYTHING;
  }

  public final void release() {
    barred = --holders > 0 ? EVERYTHING : needed;
  }

  /** Returns whether all the given kinds may take the bypass now. */
  public final boolean carries(int kinds) {
    return (barred & kinds) == 0;
  }

  private static int kindOf(Event event) {
    if (event instanceof Event.Text) {
      return TEXT;
    } else if (event instanceof Event.SoftBreak) {
      return SOFT_BREAKS;
    } else if (event instanceof Event.Code) {
      return CODE;
    }
    return event instanceof Event.Html ? HTML : NOTHING;
  }
}
