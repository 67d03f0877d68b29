package io.pullmark.filter.html;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;

/** An element that has started and not ended: one of Markdown's, or one that was raw HTML. */
final class OpenElement {
  final Event.Start start;

  /** The name of an HTML element; empty for one of Markdown's. */
  final String name;

  /** Whether its start has been passed on, so that its end must be. */
  boolean written;

  /** Whether it is to be written once it has content, since Markdown has no empty form of it. */
  boolean waiting;

  /** Whether an HTML block opened it. */
  boolean fromBlock;

  /** Whether HTML has been taken out of it, which may have left it empty. */
  boolean lostHtml;

  /** Whether its end tag came while an element of Markdown's was open in it. */
  boolean endIsDue;

  /** Whether text stands in it without a paragraph, as in the item of a tight list. */
  boolean tight;

  OpenElement(Event.Start start, String name) {
    this.start = start;
    this.name = name;
  }

  boolean isHtml() {
    return !name.isEmpty();
  }

  boolean isParagraph() {
    return start.tag() instanceof Tag.Paragraph;
  }

  boolean isBlock() {
    return isHtml() ? ElementKinds.isBlock(name) : start.tag().isBlock();
  }
}
