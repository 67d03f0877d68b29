package io.pullmark.convert;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.filter.html.ElementKinds;
import io.pullmark.text.Strings;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Writes one document as plain text. */
final class PlainTextWriter {
  private static final String INDENT = "  ";

  /** Deeper lists aren't indented further, so that the output stays linear in the input. */
  private static final int MAX_INDENTS = 16;

  private static final class OpenList {
    final Tag.ListBlock tag;
    int items;

    OpenList(Tag.ListBlock tag) {
      this.tag = tag;
    }
  }

  private final Appendable out;
  private final Deque<OpenList> lists = new ArrayDeque<>();
  private boolean inMetadata;
  private int openImages;
  private boolean firstCell;
  private int depth;

  private boolean started;
  private boolean lineIsOpen;
  private boolean blankLineDue;

  /** A bullet or label was just written, and the block that follows goes on its line. */
  private boolean afterMarker;

  PlainTextWriter(Appendable out) {
    this.out = out;
  }

  void writeAll(Iterator<? extends Event> events) throws IOException {
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof Event.Start start) {
        depth++;
        openImages += start.tag() instanceof Tag.Image ? 1 : 0;
        start(start.tag());
      } else if (event instanceof Event.End end) {
        depth--;
        openImages -= end.tag() instanceof Tag.Image ? 1 : 0;
        end(end.tag());
      } else if (openImages > 0 && event instanceof Event.InlineHtml html) {
        write(html.html()); // A description is plain text, so Vec<T> in one is no tag.
      } else if (!inMetadata) {
        write(textOf(event));
      }
    }
  }

  private static String textOf(Event leaf) {
    if (leaf instanceof Event.Text text) {
      return text.text();
    } else if (leaf instanceof Event.Code code) {
      return code.code();
    } else if (leaf instanceof Event.InlineMath math) {
      return math.tex();
    } else if (leaf instanceof Event.DisplayMath math) {
      return math.tex();
    } else if (leaf instanceof Event.FootnoteReference reference) {
      return "[" + reference.label() + "]";
    } else if (leaf instanceof Event.TaskListMarker marker) {
      return marker.checked() ? "[x] " : "[ ] ";
    }
    return leaf instanceof Event.SoftBreak || leaf instanceof Event.HardBreak ? "\n" : "";
  }

  private void start(Tag tag) throws IOException {
    inMetadata |= tag instanceof Tag.Metadata;
    if (tag instanceof Tag.TableCell) {
      write(firstCell ? "" : "\t");
      firstCell = false;
      return;
    }
    if (isBlock(tag) && !afterMarker) {
      endLine();
    }
    firstCell |= tag instanceof Tag.TableRow;
    if (tag instanceof Tag.ListBlock list) {
      lists.push(new OpenList(list));
    } else if (isItem(tag) && !lists.isEmpty()) {
      startItem(lists.getFirst());
    } else if (tag instanceof Tag.FootnoteDefinition footnote) {
      writeMarker("[" + footnote.label() + "] ");
    } else if (tag instanceof Tag.Container container) {
      write(container.argument());
    } else if (tag instanceof Tag.Custom custom && custom.element().equals("br")) {
      write("\n");
    }
  }

  private void startItem(OpenList list) throws IOException {
    lists.pop(); // The marker is indented by the lists around this one.
    writeMarker(list.tag.isOrdered() ? (list.tag.start() + list.items) + ". " : "- ");
    list.items++;
    lists.push(list);
  }

  private void end(Tag tag) throws IOException {
    if (!isBlock(tag) || tag instanceof Tag.TableCell) {
      return;
    }
    inMetadata = false;
    afterMarker = false;
    endLine();
    if (tag instanceof Tag.ListBlock) {
      lists.poll();
    }
    blankLineDue |= depth == 0 || tag instanceof Tag.Paragraph;
  }

  /** A {@code div} has lines of its own, even if it was written in a line of Markdown. */
  private static boolean isBlock(Tag tag) {
    return tag.isBlock()
        || (tag instanceof AllowedHtmlFilter.Element html && ElementKinds.isBlock(html.element()));
  }

  private static boolean isItem(Tag tag) {
    return tag instanceof Tag.Item
        || (tag instanceof Tag.Custom custom && custom.element().equals("li"));
  }

  private void writeMarker(String marker) throws IOException {
    write(marker);
    afterMarker = true;
  }

  private void write(String text) throws IOException {
    for (int at = 0; at < text.length(); ) {
      int lineFeed = text.indexOf('\n', at);
      int end = lineFeed < 0 ? text.length() : lineFeed + 1;
      if (!lineIsOpen) {
        out.append(blankLineDue && started ? "\n" : "");
        out.append(
            lineFeed == at ? "" : Strings.repeat(INDENT, Math.min(lists.size(), MAX_INDENTS)));
      }
      out.append(text, at, end);
      started = true;
      blankLineDue = false;
      afterMarker = false;
      lineIsOpen = lineFeed < 0;
      at = end;
    }
  }

  private void endLine() throws IOException {
    if (lineIsOpen) {
      write("\n");
    }
  }
}
