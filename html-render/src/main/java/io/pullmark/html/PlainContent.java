package io.pullmark.html;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;

/** Gathers the content of an element as plain text, for places where HTML has no markup. */
final class PlainContent {
  private final Tag tag;
  private final StringBuilder text = new StringBuilder();
  private int depth = 1;

  PlainContent(Tag tag) {
    this.tag = tag;
  }

  /** Takes the next event, and returns whether it was the element's end. */
  boolean add(Event event) {
    if (event instanceof Event.Start) {
      depth++;
    } else if (event instanceof Event.End) {
      depth--;
    } else {
      text.append(textOf(event));
    }
    return depth == 0;
  }

  /** Has a writer write the whole element. */
  void writeWith(HtmlWriter writer) {
    if (tag instanceof Tag.Image image) {
      writer.startImage(image, text.toString());
      writer.endImage(image);
    } else if (tag instanceof Tag.Metadata metadata) {
      writer.startMetadata(metadata, text.toString());
      writer.endMetadata(metadata);
    }
  }

  private static String textOf(Event event) {
    if (event instanceof Event.Text text) {
      return text.text();
    } else if (event instanceof Event.Code code) {
      return code.code();
    } else if (event instanceof Event.InlineMath math) {
      return math.tex();
    } else if (event instanceof Event.DisplayMath math) {
      return math.tex();
    } else if (event instanceof Event.InlineHtml html) {
      return html.html();
    }
    return event instanceof Event.SoftBreak || event instanceof Event.HardBreak ? "\n" : "";
  }
}
