package io.pullmark.shortcut;

/**
 * The short way from the parser's queue to the output, for the leaves that no stage and no writer
 * needs. They take it as ranges of chars, and no event is made. One serves one document.
 *
 * <p>An implementation writes each range as the writer would write its events, and runs no code of
 * the user's. An array is good only during the call.
 */
public abstract class Shortcut {
  private LeafKinds needed;

  /** Takes the leaves that the writer needs. */
  protected Shortcut(LeafKinds needed) {
    this.needed = needed;
  }

  /** Keeps some more leaves off the shortcut, throughout the document. */
  public final void need(LeafKinds kinds) {
    needed = needed.plus(kinds);
  }

  public final boolean takesSoftBreaks() {
    return !needed.has(LeafKinds.SOFT_BREAKS);
  }

  /**
   * Takes the lines of a text up to the first that is needed, and returns where it stopped. Offer
   * it one line at a time unless it {@link #takesSoftBreaks}.
   *
   * @param plain whether the text is known to hold no backslash, and nothing that HTML must escape
   */
  public final int offerText(char[] chars, int start, int end, boolean plain) {
    if (needed.has(LeafKinds.TEXT) || !hasRoomFor(end - start)) {
      return start;
    }
    int stop = needed.hasTriggers(plain) ? needed.endBeforeTrigger(chars, start, end) : end;
    writeText(chars, start, stop, plain);
    return stop;
  }

  /** Takes the content of a code span unless it is needed, and returns whether it did. */
  public final boolean offerCode(char[] chars, int start, int end, boolean plain) {
    if (needed.has(LeafKinds.CODE) || !hasRoomFor(end - start)) {
      return false;
    }
    writeCode(chars, start, end, plain);
    return true;
  }

  /** Takes the content of an HTML block unless it is needed, and returns whether it did. */
  public final boolean offerHtml(String source, int start, int end) {
    if (needed.has(LeafKinds.HTML) || !hasRoomFor(end - start)) {
      return false;
    }
    writeHtml(source, start, end);
    return true;
  }

  /** Returns whether so many chars can be written without a call of the user's output. */
  protected abstract boolean hasRoomFor(int chars);

  /** Writes text, in which each LF is a soft break. */
  protected abstract void writeText(char[] chars, int start, int end, boolean plain);

  protected abstract void writeCode(char[] chars, int start, int end, boolean plain);

  protected abstract void writeHtml(String source, int start, int end);
}
