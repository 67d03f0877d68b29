package io.pullmark.html;

import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.Event;
import io.pullmark.event.LinkAttributes;
import io.pullmark.event.Tag;
import io.pullmark.event.Thinking;
import org.jspecify.annotations.Nullable;

/**
 * Writes one document as HTML, with one method for each start, end and leaf. Override those that
 * you want to change, and pass the subclass to {@link HtmlRenderer#withWriter}. Each document gets
 * a new writer, so fields are the place for your own state.
 *
 * <p>An {@link #attribute} goes on the next tag that is written, so adding one takes two lines:
 *
 * <pre>{@code
 * protected void startTable(Tag.Table table) {
 *   attribute("class", "table");
 *   super.startTable(table);
 * }
 * }</pre>
 */
public class HtmlWriter extends WriterBase {
  private static final String SPOILER = "spoiler";

  /** Creates the standard writer. Its helpers work from {@link #startDocument} on. */
  public HtmlWriter() {}

  /** Called before the first event; writes nothing. */
  protected void startDocument() {}

  /** Called after the last event; writes nothing. */
  protected void endDocument() {}

  /** Starts a paragraph. */
  protected void startParagraph(Tag.Paragraph paragraph) {
    markup.startBlock(HtmlElement.P);
  }

  /** Ends a paragraph. */
  protected void endParagraph(Tag.Paragraph paragraph) {
    markup.endBlock(HtmlElement.P);
  }

  /** Starts a heading. */
  protected void startHeading(Tag.Heading heading) {
    attributes.ofHeading(heading);
    markup.startBlock(HtmlElement.heading(heading.level()));
  }

  /** Ends a heading. */
  protected void endHeading(Tag.Heading heading) {
    markup.endBlock(HtmlElement.heading(heading.level()));
  }

  /** Starts a block quote. */
  protected void startBlockQuote(Tag.BlockQuote quote) {
    BlockQuoteKind kind = quote.kind();
    attributes.ifPresent("class", kind == null ? "" : kind.cssClass());
    if (kind != null && kind.folding() == BlockQuoteKind.Folding.OPEN) {
      markup.attribute("open", "");
    }
    markup.startContainer(folds(kind) ? HtmlElement.DETAILS : HtmlElement.BLOCKQUOTE);
  }

  /** Ends a block quote. */
  protected void endBlockQuote(Tag.BlockQuote quote) {
    markup.endContainer(folds(quote.kind()) ? HtmlElement.DETAILS : HtmlElement.BLOCKQUOTE);
  }

  /** Starts the title of a block quote. */
  protected void startBlockQuoteTitle(Tag.BlockQuoteTitle title) {
    markup.attribute("class", "markdown-alert-title");
    markup.startBlock(folds(title.kind()) ? HtmlElement.SUMMARY : HtmlElement.P);
  }

  /** Ends the title of a block quote. */
  protected void endBlockQuoteTitle(Tag.BlockQuoteTitle title) {
    markup.endBlock(folds(title.kind()) ? HtmlElement.SUMMARY : HtmlElement.P);
  }

  /** Starts a code block, whose content goes to {@link #text}. */
  protected void startCodeBlock(Tag.CodeBlock code) {
    attributes.ifPresent("class", settings.lineNumbers ? "line-numbers" : "");
    markup.startBlock(HtmlElement.PRE);
    attributes.ofCode(code);
    markup.startTag(HtmlElement.CODE);
  }

  /** Ends a code block. */
  protected void endCodeBlock(Tag.CodeBlock code) {
    markup.endTag(HtmlElement.CODE);
    markup.endBlock(HtmlElement.PRE);
  }

  /** Starts a block of raw HTML, whose content goes to {@link #html}. */
  protected void startHtmlBlock(Tag.HtmlBlock block) {}

  /** Ends a block of raw HTML. */
  protected void endHtmlBlock(Tag.HtmlBlock block) {
    if (settings.rawHtml != HtmlConfig.RawHtml.DROP) {
      markup.line();
    }
  }

  /** Starts a list. */
  protected void startList(Tag.ListBlock list) {
    if (list.isOrdered() && list.start() != 1) {
      markup.attribute("start", Integer.toString(list.start()));
    }
    markup.startContainer(list.isOrdered() ? HtmlElement.OL : HtmlElement.UL);
  }

  /** Ends a list. */
  protected void endList(Tag.ListBlock list) {
    markup.endContainer(list.isOrdered() ? HtmlElement.OL : HtmlElement.UL);
  }

  /** Starts a list item. */
  protected void startItem(Tag.Item item) {
    markup.startBlock(HtmlElement.LI);
  }

  /** Ends a list item. */
  protected void endItem(Tag.Item item) {
    markup.endBlock(HtmlElement.LI);
  }

  /** Starts the definition of a footnote. */
  protected void startFootnoteDefinition(Tag.FootnoteDefinition footnote) {
    markup.attribute("class", "footnote-definition");
    attributes.id(state.ids.ofDefinition(footnote.label()));
    markup.startBlock(HtmlElement.DIV);
    markup.attribute("class", "footnote-definition-label");
    markup.textElement(HtmlElement.SUP, Integer.toString(state.footnoteNumber(footnote.label())));
  }

  /** Ends the definition of a footnote. */
  protected void endFootnoteDefinition(Tag.FootnoteDefinition footnote) {
    markup.endContainer(HtmlElement.DIV);
  }

  /** Starts a definition list. */
  protected void startDefinitionList(Tag.DefinitionList list) {
    markup.startContainer(HtmlElement.DL);
  }

  /** Ends a definition list. */
  protected void endDefinitionList(Tag.DefinitionList list) {
    markup.endContainer(HtmlElement.DL);
  }

  /** Starts a term of a definition list. */
  protected void startDefinitionTerm(Tag.DefinitionTerm term) {
    markup.startBlock(HtmlElement.DT);
  }

  /** Ends a term of a definition list. */
  protected void endDefinitionTerm(Tag.DefinitionTerm term) {
    markup.endBlock(HtmlElement.DT);
  }

  /** Starts a definition of a term. */
  protected void startDefinitionDetails(Tag.DefinitionDetails details) {
    markup.startBlock(HtmlElement.DD);
  }

  /** Ends a definition of a term. */
  protected void endDefinitionDetails(Tag.DefinitionDetails details) {
    markup.endBlock(HtmlElement.DD);
  }

  /** Starts a table. */
  protected void startTable(Tag.Table table) {
    markup.startContainer(HtmlElement.TABLE);
  }

  /** Ends a table. */
  protected void endTable(Tag.Table table) {
    markup.endContainer(HtmlElement.TABLE);
  }

  /** Starts the head of a table. */
  protected void startTableHead(Tag.TableHead head) {
    markup.startContainer(HtmlElement.THEAD);
  }

  /** Ends the head of a table. */
  protected void endTableHead(Tag.TableHead head) {
    markup.endContainer(HtmlElement.THEAD);
  }

  /** Starts the body of a table. */
  protected void startTableBody(Tag.TableBody body) {
    markup.startContainer(HtmlElement.TBODY);
  }

  /** Ends the body of a table. */
  protected void endTableBody(Tag.TableBody body) {
    markup.endContainer(HtmlElement.TBODY);
  }

  /** Starts a table row. */
  protected void startTableRow(Tag.TableRow row) {
    markup.startContainer(HtmlElement.TR);
  }

  /** Ends a table row. */
  protected void endTableRow(Tag.TableRow row) {
    markup.endContainer(HtmlElement.TR);
  }

  /** Starts a table cell. */
  protected void startTableCell(Tag.TableCell cell) {
    attributes.ofCell(cell);
    markup.startBlock(cell.header() ? HtmlElement.TH : HtmlElement.TD);
  }

  /** Ends a table cell. */
  protected void endTableCell(Tag.TableCell cell) {
    markup.endBlock(cell.header() ? HtmlElement.TH : HtmlElement.TD);
  }

  /** Starts a container: {@code details} for a spoiler, or else a {@code div} of its name. */
  protected void startContainer(Tag.Container container) {
    if (container.name().equals(SPOILER)) {
      markup.startContainer(HtmlElement.DETAILS);
      markup.textElement(HtmlElement.SUMMARY, container.argument());
      markup.line();
    } else {
      markup.attribute("class", container.name());
      markup.startContainer(HtmlElement.DIV);
    }
  }

  /** Ends a container. */
  protected void endContainer(Tag.Container container) {
    markup.endContainer(container.name().equals(SPOILER) ? HtmlElement.DETAILS : HtmlElement.DIV);
  }

  /** Starts emphasis. */
  protected void startEmphasis(Tag.Emphasis emphasis) {
    markup.startTag(HtmlElement.EM);
  }

  /** Ends emphasis. */
  protected void endEmphasis(Tag.Emphasis emphasis) {
    markup.endTag(HtmlElement.EM);
  }

  /** Starts strong emphasis. */
  protected void startStrong(Tag.Strong strong) {
    markup.startTag(HtmlElement.STRONG);
  }

  /** Ends strong emphasis. */
  protected void endStrong(Tag.Strong strong) {
    markup.endTag(HtmlElement.STRONG);
  }

  /** Starts deleted text. */
  protected void startStrikethrough(Tag.Strikethrough strikethrough) {
    markup.startTag(HtmlElement.DEL);
  }

  /** Ends deleted text. */
  protected void endStrikethrough(Tag.Strikethrough strikethrough) {
    markup.endTag(HtmlElement.DEL);
  }

  /** Starts a superscript. */
  protected void startSuperscript(Tag.Superscript superscript) {
    markup.startTag(HtmlElement.SUP);
  }

  /** Ends a superscript. */
  protected void endSuperscript(Tag.Superscript superscript) {
    markup.endTag(HtmlElement.SUP);
  }

  /** Starts a subscript. */
  protected void startSubscript(Tag.Subscript subscript) {
    markup.startTag(HtmlElement.SUB);
  }

  /** Ends a subscript. */
  protected void endSubscript(Tag.Subscript subscript) {
    markup.endTag(HtmlElement.SUB);
  }

  /** Starts marked text. */
  protected void startHighlight(Tag.Highlight highlight) {
    markup.startTag(HtmlElement.MARK);
  }

  /** Ends marked text. */
  protected void endHighlight(Tag.Highlight highlight) {
    markup.endTag(HtmlElement.MARK);
  }

  /** Starts a link. */
  protected void startLink(Tag.Link link) {
    attributes.ofLink(link);
    attributes.written(state.takeLinkAttributes());
    markup.startTag(HtmlElement.A);
  }

  /** Ends a link. */
  protected void endLink(Tag.Link link) {
    markup.endTag(HtmlElement.A);
  }

  /** Starts an element of a filter's or your own. */
  protected void startCustom(Tag.Custom custom) {
    if (custom instanceof LinkAttributes) {
      return; // They go on the tag of the link or image inside.
    }
    attributes.ofCustom(custom);
    if (custom.isBlock()) {
      markup.line();
    }
    if (Names.isVoid(custom.element())) {
      voidTag(custom.element());
    } else {
      startTag(custom.element());
    }
    if (custom instanceof Thinking) {
      markup.line();
      markup.textElement(HtmlElement.SUMMARY, "Thinking");
      markup.line();
    }
  }

  /** Ends an element of a filter's or your own. */
  protected void endCustom(Tag.Custom custom) {
    if (custom instanceof LinkAttributes) {
      return;
    }
    if (!Names.isVoid(custom.element())) {
      endTag(custom.element());
    }
    if (custom.isBlock()) {
      markup.line();
    }
  }

  /**
   * Writes an image. Its content is an attribute, so it comes here as plain text and goes to no
   * other method.
   */
  protected void startImage(Tag.Image image, String description) {
    urlAttribute("src", image.destination());
    markup.attribute("alt", description);
    attributes.ifPresent("title", image.title());
    attributes.written(state.takeLinkAttributes());
    markup.voidTag("img");
  }

  /** Ends an image; writes nothing. */
  protected void endImage(Tag.Image image) {}

  /** Starts front matter; writes nothing. Its content comes here and goes to no other method. */
  protected void startMetadata(Tag.Metadata metadata, String content) {}

  /** Ends front matter; writes nothing. */
  protected void endMetadata(Tag.Metadata metadata) {}

  /** Writes text, in a code block too. */
  protected void text(Event.Text text) {
    Tag.CodeBlock code = state.codeBlock;
    if (code != null && (settings.lineNumbers || settings.highlighter != null)) {
      CodeWriter.write(
          text.text(), attributes.languageOf(code), state.codeLinesBefore, settings, markup, out);
    } else {
      out.writeEscaped(text);
    }
  }

  /** Writes a line ending within a paragraph. */
  protected void softBreak(Event.SoftBreak softBreak) {
    if (settings.softBreaksAsHard) {
      markup.voidTag("br");
      markup.line();
    } else {
      out.write('\n');
    }
  }

  /** Writes a code span. */
  protected void code(Event.Code code) {
    markup.textElement(HtmlElement.CODE, code.code());
  }

  /** Writes the content of a block of raw HTML. */
  protected void html(Event.Html html) {
    RawHtmlWriter.writeBlock(html.html(), settings.rawHtml, markup, out);
  }

  /** Writes raw HTML within a line. */
  protected void inlineHtml(Event.InlineHtml html) {
    RawHtmlWriter.writeInline(html.html(), settings.rawHtml, out);
  }

  /** Writes a hard line break. */
  protected void hardBreak(Event.HardBreak hardBreak) {
    markup.voidTag("br");
    markup.line();
  }

  /** Writes a thematic break. */
  protected void rule(Event.Rule rule) {
    markup.line();
    markup.voidTag("hr");
    markup.line();
  }

  /** Writes inline maths, as text for a typesetting script to find. */
  protected void inlineMath(Event.InlineMath math) {
    markup.attribute("class", "math math-inline");
    markup.textElement(HtmlElement.SPAN, math.tex());
  }

  /** Writes display maths, as text for a typesetting script to find. */
  protected void displayMath(Event.DisplayMath math) {
    markup.attribute("class", "math math-display");
    markup.textElement(HtmlElement.SPAN, math.tex());
  }

  /** Writes a reference to a footnote. */
  protected void footnoteReference(Event.FootnoteReference reference) {
    markup.attribute("class", "footnote-reference");
    markup.startTag(HtmlElement.SUP);
    urlAttribute("href", "#".concat(state.footnoteId(reference.label())));
    markup.textElement(HtmlElement.A, Integer.toString(state.footnoteNumber(reference.label())));
    markup.endTag(HtmlElement.SUP);
  }

  /** Writes the check box of a task. */
  protected void taskListMarker(Event.TaskListMarker marker) {
    markup.attribute("disabled", "");
    markup.attribute("type", "checkbox");
    if (marker.checked()) {
      markup.attribute("checked", "");
    }
    markup.voidTag("input");
    out.write(settings.compact ? ' ' : '\n');
  }

  private static boolean folds(@Nullable BlockQuoteKind kind) {
    return kind != null && kind.folding() != BlockQuoteKind.Folding.NONE;
  }
}
