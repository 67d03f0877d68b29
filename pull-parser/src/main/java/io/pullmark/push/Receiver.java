package io.pullmark.push;

import io.pullmark.event.Event;

/**
 * Takes a document in order, as the parser gets to each part. The commonest events come as ranges,
 * so that no object is made for them, though any of them may come as an event too. An array is good
 * only during the call.
 */
public interface Receiver {
  void event(Event event);

  /**
   * Takes text, in which a soft break may stand as an LF.
   *
   * @param plain whether it is known to hold nothing that HTML must escape
   */
  void text(char[] chars, int start, int end, boolean plain);

  /** Takes the content of a code span, as {@link #text} takes text. */
  void code(char[] chars, int start, int end, boolean plain);

  /** Takes a whole HTML block: its start, its content and its end. */
  void htmlBlock(String source, int start, int end);
}
