package io.pullmark.push;

/**
 * The way from the parser straight to the writer, past all the stages between them. The commonest
 * leaves take it as ranges of chars, with no event made, unless a stage needs their kind or is
 * holding earlier events back. One serves one document.
 */
public final class Bypass {
  /** Writes ranges as it would write their events. An array is good only during the call. */
  public interface Target {
    /**
     * Writes text, in which a soft break may stand as an LF.
     *
     * @param plain whether it is known to hold nothing that HTML must escape
     */
    void text(char[] chars, int start, int end, boolean plain);

    /** Writes a code span, whose content is given as {@link #text} is. */
    void code(char[] chars, int start, int end, boolean plain);

    /** Writes the content of an HTML block. */
    void html(String source, int start, int end);
  }

  // The kinds of leaf that a stage may need, as bits.
  public static final int NOTHING = 0;
  public static final int TEXT = 1;
  public static final int TEXT_WITH_BACKSLASH = 2;
  public static final int SOFT_BREAKS = 4;
  public static final int CODE = 8;
  public static final int HTML = 16;
  public static final int EVERYTHING = -1;

  private final Target target;
  private int needed;
  private int holders;

  /** The kinds that can't take the bypass now. */
  private int barred;

  public Bypass(Target target) {
    this.target = target;
  }

  public Target target() {
    return target;
  }

  /** Says that a stage must see some kinds as events, throughout the document. */
  public void need(int kinds) {
    needed |= kinds;
    barred |= kinds;
  }

  /** Bars the way for everything until {@link #release}, so that nothing overtakes held events. */
  public void hold() {
    holders++;
    barred = EVERYTHING;
  }

  public void release() {
    barred = --holders > 0 ? EVERYTHING : needed;
  }

  /** Returns whether all the given kinds may take the bypass now. */
  public boolean carries(int kinds) {
    return (barred & kinds) == 0;
  }
}
