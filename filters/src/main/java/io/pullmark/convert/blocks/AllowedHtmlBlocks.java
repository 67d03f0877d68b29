package io.pullmark.convert.blocks;

import io.pullmark.convert.syntax.ParserQueries;
import io.pullmark.convert.syntax.RawHtmlTags;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.filter.AllowedHtmlFilter.Element;
import io.pullmark.filter.html.ElementKinds;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * Turns the blocks of allowed HTML back into HTML blocks. Written like other custom blocks, with
 * blank lines inside their tags, their text would be read back as paragraphs.
 */
final class AllowedHtmlBlocks {
  /** A line that starts with a comment is a whole HTML block, whatever follows (section 4.6). */
  private static final String EMPTY_COMMENT = "<!-- -->";

  private record Open(Event.Start start, boolean raw, boolean inPre, boolean tight) {}

  private final Consumer<Event> out;
  private final Deque<Open> open = new ArrayDeque<>();

  /** Its line feeds mean nothing, since those of the text are written as references. */
  private final StringBuilder html = new StringBuilder();

  private AllowedHtmlBlocks(Consumer<Event> out) {
    this.out = out;
  }

  /** Returns the events of a top-level block, with HTML blocks in place of any allowed ones. */
  static List<Event> restore(List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.Start start && start.tag() instanceof Element) {
        List<Event> restored = new ArrayList<>();
        AllowedHtmlBlocks blocks = new AllowedHtmlBlocks(restored::add);
        events.forEach(blocks::accept);
        blocks.finish();
        return restored;
      }
    }
    return events;
  }

  private void accept(Event event) {
    Open parent = open.peek();
    boolean inRaw = parent != null && parent.raw();
    if (event instanceof Event.Start start) {
      start(start, inRaw, parent != null && parent.inPre(), parent != null && parent.tight());
    } else if (event instanceof Event.End end && parent != null && inRaw) {
      EventBalance.requireMatch(open.pop().start(), end);
      html.append(RawHtmlTags.close((Tag.Custom) end.tag()));
      breakLine(end.tag());
    } else if (event instanceof Event.Text text && inRaw) {
      html.append(RawHtmlTags.escape(text.text()));
    } else {
      flush(parent != null && parent.tight() && !(event instanceof Event.End));
      if (event instanceof Event.End) {
        open.poll();
      }
      out.accept(event);
    }
  }

  private void finish() {
    Open last = open.peek();
    EventBalance.requireClosed(last != null && last.raw() ? last.start() : null);
    flush(false);
  }

  private void start(Event.Start start, boolean inRaw, boolean inPre, boolean inTight) {
    Tag tag = start.tag();
    if (tag instanceof Tag.Custom custom && isRaw(custom, inRaw, inPre)) {
      breakLine(tag);
      html.append(RawHtmlTags.open(custom));
      open.push(new Open(start, true, inPre || custom.element().equals("pre"), inTight));
      return;
    }
    flush(inTight);
    boolean tight =
        (tag instanceof Tag.ListBlock list && list.tight())
            || (tag instanceof Tag.DefinitionList terms && terms.tight())
            || (inTight && (tag instanceof Tag.Item || tag instanceof Tag.DefinitionDetails));
    open.push(new Open(start, false, false, tight));
    out.accept(start);
  }

  /** An element such as {@code div} that is no block came from a line of Markdown. */
  private boolean isRaw(Tag.Custom custom, boolean inRaw, boolean inPre) {
    if (custom.isBlock()) {
      Open parent = open.peek();
      return custom instanceof Element
          && (inRaw || parent == null || !LeafWriter.isLeaf(parent.start().tag()));
    }
    return inRaw && (inPre || !ElementKinds.isBlock(custom.element()));
  }

  private void breakLine(Tag tag) {
    if (tag.isBlock() && html.length() > 0 && html.charAt(html.length() - 1) != '\n') {
      html.append('\n');
    }
  }

  /** A block that needs a blank line after it would make a tight list loose. */
  private void flush(boolean beforeTightSibling) {
    if (html.length() == 0) {
      return;
    }
    String block = html.charAt(html.length() - 1) == '\n' ? html.toString() : html + "\n";
    html.setLength(0);
    if (beforeTightSibling
        || block.startsWith("<pre")
        || !ParserQueries.interruptsParagraph(block)) {
      boolean lonePre = block.startsWith("<pre") && block.indexOf('\n') == block.length() - 1;
      block = (lonePre ? "" : EMPTY_COMMENT) + block.replace("\n", "") + "\n";
    }
    out.accept(new Event.Start(new Tag.HtmlBlock()));
    out.accept(new Event.Html(block));
    out.accept(new Event.End(new Tag.HtmlBlock()));
  }
}
