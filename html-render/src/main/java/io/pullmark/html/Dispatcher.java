package io.pullmark.html;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.shortcut.Shortcut;
import io.pullmark.shortcut.ShortcutSource;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Calls the writer's method for each event, and keeps the {@link HtmlState} around the call. The
 * tests come in the order of how common each type is. Each chain is one method of over 325 bytes on
 * purpose: the JIT then compiles it once, on its own.
 */
final class Dispatcher {
  private final HtmlWriter writer;
  private final HtmlState state;
  private final Output out;
  private final Markup markup;
  private int depth;

  /** The open image or front matter, whose events go to no method of the writer. */
  private @Nullable PlainContent content;

  Dispatcher(HtmlWriter writer, HtmlConfig config, Output out) {
    writer.attach(config, out);
    this.writer = writer;
    this.state = writer.state;
    this.out = out;
    this.markup = writer.markup;
  }

  void run(Iterator<? extends Event> events) {
    writer.startDocument();
    if (events instanceof ShortcutSource<?> source) {
      pullWithShortcut(source);
    } else {
      while (events.hasNext()) {
        accept(events.next());
      }
    }
    if (content != null) { // A pipeline has dropped its end.
      endContent(content);
    }
    if (depth != 0) { // The last event may have taken the shortcut, so none counts as the last.
      state.event = null;
      markup.dropAttributes();
    }
    writer.endDocument();
  }

  private void pullWithShortcut(ShortcutSource<?> source) {
    Shortcut shortcut = new RangeWriter(writer);
    source.declareNeeds(shortcut);
    Object event;
    while ((event = source.poll(writesLeavesAsTheyAre() ? shortcut : null)) != null) {
      accept((Event) event);
    }
  }

  /**
   * An image gathers its leaves, a highlighter may want the text that a filter has made code of,
   * and what stands at the top level is flushed.
   */
  private boolean writesLeavesAsTheyAre() {
    return content == null && state.codeBlock == null && depth != 0;
  }

  private void accept(Event event) {
    if (content == null) {
      dispatch(event);
    } else if (content.add(event)) {
      endContent(content);
    }
    if (depth == 0) {
      out.flush();
    }
  }

  private void endContent(PlainContent gathered) {
    content = null;
    depth--;
    gathered.writeWith(writer);
  }

  private void dispatch(Event event) {
    markup.dropAttributes();
    state.event = event;
    if (event instanceof Event.Text text) {
      writer.text(text);
    } else if (event instanceof Event.SoftBreak softBreak) {
      writer.softBreak(softBreak);
    } else if (event instanceof Event.Code code) {
      writer.code(code);
    } else if (event instanceof Event.Start start) {
      depth++;
      start(start.tag());
    } else if (event instanceof Event.End end) {
      depth--;
      end(end.tag());
    } else if (event instanceof Event.Html html) {
      writer.html(html);
    } else if (event instanceof Event.InlineHtml inline) {
      writer.inlineHtml(inline);
    } else if (event instanceof Event.HardBreak hardBreak) {
      writer.hardBreak(hardBreak);
    } else if (event instanceof Event.Rule rule) {
      writer.rule(rule);
    } else if (event instanceof Event.InlineMath math) {
      writer.inlineMath(math);
    } else if (event instanceof Event.DisplayMath display) {
      writer.displayMath(display);
    } else if (event instanceof Event.FootnoteReference reference) {
      writer.footnoteReference(reference);
    } else if (event instanceof Event.TaskListMarker marker) {
      writer.taskListMarker(marker);
    }
  }

  private void start(Tag tag) {
    if (tag instanceof Tag.Paragraph paragraph) {
      writer.startParagraph(paragraph);
    } else if (tag instanceof Tag.Emphasis emphasis) {
      writer.startEmphasis(emphasis);
    } else if (tag instanceof Tag.Link link) {
      state.enterLink(link);
      writer.startLink(link);
    } else if (tag instanceof Tag.CodeBlock code) {
      state.codeBlock = code;
      writer.startCodeBlock(code);
    } else if (tag instanceof Tag.HtmlBlock block) {
      writer.startHtmlBlock(block);
    } else if (tag instanceof Tag.Item item) {
      state.enterItem();
      writer.startItem(item);
    } else if (tag instanceof Tag.Heading heading) {
      state.enterHeading(heading);
      writer.startHeading(heading);
    } else if (tag instanceof Tag.Strong strong) {
      writer.startStrong(strong);
    } else if (tag instanceof Tag.ListBlock list) {
      state.enterList(list);
      writer.startList(list);
    } else if (tag instanceof Tag.BlockQuote quote) {
      writer.startBlockQuote(quote);
    } else if (tag instanceof Tag.Custom custom) {
      state.passCustom(custom, 1);
      writer.startCustom(custom);
    } else if (tag instanceof Tag.TableCell cell) {
      state.tableColumn++;
      writer.startTableCell(cell);
    } else if (tag instanceof Tag.TableRow row) {
      state.tableRow++;
      state.tableColumn = -1;
      writer.startTableRow(row);
    } else if (tag instanceof Tag.Table table) {
      state.alignments = table.alignments();
      writer.startTable(table);
    } else if (tag instanceof Tag.TableHead head) {
      state.inTableHead = true;
      writer.startTableHead(head);
    } else if (tag instanceof Tag.TableBody body) {
      writer.startTableBody(body);
    } else if (tag instanceof Tag.Strikethrough strikethrough) {
      writer.startStrikethrough(strikethrough);
    } else if (tag instanceof Tag.Superscript superscript) {
      writer.startSuperscript(superscript);
    } else if (tag instanceof Tag.Subscript subscript) {
      writer.startSubscript(subscript);
    } else if (tag instanceof Tag.Highlight highlight) {
      writer.startHighlight(highlight);
    } else if (tag instanceof Tag.BlockQuoteTitle title) {
      writer.startBlockQuoteTitle(title);
    } else if (tag instanceof Tag.FootnoteDefinition footnote) {
      state.openFootnotes++;
      writer.startFootnoteDefinition(footnote);
    } else if (tag instanceof Tag.DefinitionList list) {
      writer.startDefinitionList(list);
    } else if (tag instanceof Tag.DefinitionTerm term) {
      writer.startDefinitionTerm(term);
    } else if (tag instanceof Tag.DefinitionDetails details) {
      writer.startDefinitionDetails(details);
    } else if (tag instanceof Tag.Container container) {
      writer.startContainer(container);
    } else if (tag instanceof Tag.Image || tag instanceof Tag.Metadata) {
      content = new PlainContent(tag);
    }
  }

  private void end(Tag tag) {
    if (tag instanceof Tag.Paragraph paragraph) {
      writer.endParagraph(paragraph);
    } else if (tag instanceof Tag.Emphasis emphasis) {
      writer.endEmphasis(emphasis);
    } else if (tag instanceof Tag.Link link) {
      writer.endLink(link);
      state.leaveLink();
    } else if (tag instanceof Tag.CodeBlock code) {
      writer.endCodeBlock(code);
      state.codeBlock = null;
      state.codeLinesBefore = 0;
    } else if (tag instanceof Tag.HtmlBlock block) {
      writer.endHtmlBlock(block);
    } else if (tag instanceof Tag.Item item) {
      writer.endItem(item);
    } else if (tag instanceof Tag.Heading heading) {
      writer.endHeading(heading);
      state.inHeading = false;
    } else if (tag instanceof Tag.Strong strong) {
      writer.endStrong(strong);
    } else if (tag instanceof Tag.ListBlock list) {
      writer.endList(list);
      state.leaveList();
    } else if (tag instanceof Tag.BlockQuote quote) {
      writer.endBlockQuote(quote);
    } else if (tag instanceof Tag.Custom custom) {
      writer.endCustom(custom);
      state.passCustom(custom, -1);
    } else if (tag instanceof Tag.TableCell cell) {
      writer.endTableCell(cell);
    } else if (tag instanceof Tag.TableRow row) {
      writer.endTableRow(row);
    } else if (tag instanceof Tag.Table table) {
      writer.endTable(table);
      state.leaveTable();
    } else if (tag instanceof Tag.TableHead head) {
      writer.endTableHead(head);
      state.inTableHead = false;
    } else if (tag instanceof Tag.TableBody body) {
      writer.endTableBody(body);
    } else if (tag instanceof Tag.Strikethrough strikethrough) {
      writer.endStrikethrough(strikethrough);
    } else if (tag instanceof Tag.Superscript superscript) {
      writer.endSuperscript(superscript);
    } else if (tag instanceof Tag.Subscript subscript) {
      writer.endSubscript(subscript);
    } else if (tag instanceof Tag.Highlight highlight) {
      writer.endHighlight(highlight);
    } else if (tag instanceof Tag.BlockQuoteTitle title) {
      writer.endBlockQuoteTitle(title);
    } else if (tag instanceof Tag.FootnoteDefinition footnote) {
      writer.endFootnoteDefinition(footnote);
      state.openFootnotes--;
    } else if (tag instanceof Tag.DefinitionList list) {
      writer.endDefinitionList(list);
    } else if (tag instanceof Tag.DefinitionTerm term) {
      writer.endDefinitionTerm(term);
    } else if (tag instanceof Tag.DefinitionDetails details) {
      writer.endDefinitionDetails(details);
    } else if (tag instanceof Tag.Container container) {
      writer.endContainer(container);
    }
  }
}
