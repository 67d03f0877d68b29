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
   * @param plain as {@link Event.Text#isPlain}
   */
  void text(char[] chars, int start, int end, boolean plain);

  /** Takes the content of a code span. */
  void code(char[] chars, int start, int end);

  /** Takes a whole HTML block: its start, its content and its end. */
  void htmlBlock(String source, int start, int end);
}
