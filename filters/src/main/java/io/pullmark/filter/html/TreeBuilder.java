package io.pullmark.filter.html;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.Map;

/**
 * Decides where HTML's elements start and end among Markdown's. Markdown's structure wins: HTML
 * that starts in one of its elements ends with it, and an end tag waits for those that are open.
 */
final class TreeBuilder {
  private final OpenElements open;
  private final ImpliedTags implied;

  private boolean inHtmlBlock;
  private Span blockSpan = Span.NONE;
  private int openLinks;
  private int openImages;

  TreeBuilder(OpenElements open) {
    this.open = open;
    this.implied = new ImpliedTags(open);
  }

  void startMarkdown(Event.Start start) {
    Tag tag = start.tag();
    OpenElement element = new OpenElement(start, "");
    element.tight = isTight(tag);
    if (tag.isBlock()) {
      beforeMarkdownBlock(tag instanceof Tag.Heading, start.span());
    } else {
      beforeMarkdownInline(start.span());
    }
    boolean nestedLink = isLink(tag) && !leaveAnchor();
    openLinks += isLink(tag) ? 1 : 0;
    openImages += tag instanceof Tag.Image ? 1 : 0;
    element.waiting =
        element.isParagraph()
            || !(tag.isBlock()
                || tag instanceof Tag.Link
                || tag instanceof Tag.Image
                || tag instanceof Tag.Custom);
    if (element.waiting || nestedLink) {
      open.push(element);
    } else {
      open.open(element);
    }
  }

  void endMarkdown() {
    Tag tag = open.markdown().start.tag();
    openLinks -= isLink(tag) ? 1 : 0;
    openImages -= tag instanceof Tag.Image ? 1 : 0;
    open.closeMarkdown();
    open.closeEach(element -> element.endIsDue);
  }

  void markdownLeaf(Event event) {
    if (event instanceof Event.Rule) {
      beforeMarkdownBlock(false, event.span());
      open.write(event, true);
    } else if (event instanceof Event.SoftBreak) {
      if (!takesNoSpace()) {
        open.holdSpace(event);
      }
    } else if (!(event instanceof Event.Text text && takesNoSpace() && isSpace(text.text()))) {
      beforeMarkdownInline(event.span());
      open.write(
          event instanceof Event.FootnoteReference reference && !leaveAnchor()
              ? new Event.Text("[^" + reference.label() + "]", event.span())
              : event,
          false);
    }
  }

  void startHtmlBlock(Span span) {
    open.closeEach(element -> !element.fromBlock);
    open.holdSpace(new Event.Text("\n"));
    inHtmlBlock = true;
    implied.fromBlock = true;
    blockSpan = span;
  }

  void endHtmlBlock() {
    closeImpliedParagraph();
    inHtmlBlock = false;
    implied.fromBlock = false;
  }

  /** Writes the text of raw HTML, without the whitespace at the edges of blocks. */
  void text(String text, Span span) {
    int start = 0;
    int end = text.length();
    if (open.isInPre() && !ElementKinds.holdsOnlyTableParts(open.top().name)) {
      // A browser drops a line feed straight after <pre>.
      while (open.isAtBlockEdge() && text.startsWith("\n", start)) {
        start++;
      }
    } else {
      while (end > 0 && isSpace(text.charAt(end - 1))) {
        end--;
      }
      while (open.isAtBlockEdge() && start < end && isSpace(text.charAt(start))) {
        start++;
      }
    }
    if (start < end) {
      beforeInline(span);
      open.write(new Event.Text(text.substring(start, end), span), false);
    }
    if (end < text.length()) {
      open.holdSpace(new Event.Text(text.substring(end), span));
    }
  }

  /** Returns false if the element can't stand here. */
  boolean startTag(HtmlTag tag, Map<String, String> attributes, Span span) {
    String name = tag.name();
    if (openImages > 0 || open.isFull() || !makeRoom(name, span)) {
      return false;
    }
    open.openHtml(name, attributes, span, inHtmlBlock);
    if (ElementKinds.isVoid(name) || tag.selfClosing()) {
      open.closeTop();
    }
    return true;
  }

  /** Returns false if the tag is text. One that ends nothing is dropped. */
  boolean endTag(String name) {
    if (openImages > 0) {
      return false;
    }
    open.noteDropped();
    // No end tag reaches out of a table, and that of any heading ends a heading.
    OpenElement found =
        open.anywhere(
            element -> !element.endIsDue && (ends(name, element) || element.name.equals("table")));
    if (found != null && ends(name, found)) {
      found.endIsDue = true;
      open.closeEach(element -> element.endIsDue);
    }
    return true;
  }

  private boolean makeRoom(String name, Span span) {
    if (ElementKinds.isTablePart(name)) {
      return implied.beforeTablePart(name, span);
    } else if (ElementKinds.isBlock(name)) {
      if (!leaveText(name)) {
        return false;
      }
      implied.beforeBlock(name, span);
      return true;
    } else if (name.equals("rt") || name.equals("rp")) {
      return implied.beforeAnnotation();
    } else if (name.equals("a") && (openLinks > 0 || !leaveAnchor())) {
      return false;
    }
    beforeInline(span);
    return true;
  }

  /** Ends the paragraph that a block can't be in. Returns false if more than that is in the way. */
  private boolean leaveText(String name) {
    closeImpliedParagraph();
    OpenElement parent = open.markdown();
    Tag tag = parent.start.tag();
    if (parent.isParagraph() && parent.written) {
      open.closeAbove(parent);
      open.interruptParagraph();
    }
    parent.lostHtml = true;
    return tag.isBlock()
        && !(tag instanceof Tag.BlockQuoteTitle)
        && !(tag instanceof Tag.Custom custom && custom.element().equals("p"))
        && !(tag instanceof Tag.Heading && ElementKinds.isHeading(name));
  }

  /** Links can't nest. Returns false if an {@code a} is open that can't be closed here. */
  private boolean leaveAnchor() {
    open.closeEach(element -> element.name.equals("a"));
    implied.beforeContent(Span.NONE);
    return open.anywhere(element -> element.name.equals("a")) == null;
  }

  /** Text that an HTML block leaves outside all of its elements gets a paragraph. */
  private void beforeInline(Span span) {
    OpenElement parent = open.top();
    if (inHtmlBlock && !parent.isHtml() && !parent.isParagraph()) {
      OpenElement paragraph = new OpenElement(new Event.Start(new Tag.Paragraph(), blockSpan), "");
      paragraph.fromBlock = true;
      paragraph.waiting = !parent.tight;
      open.push(paragraph);
    }
    implied.beforeContent(span);
  }

  private void closeImpliedParagraph() {
    if (open.markdown().fromBlock) {
      open.closeMarkdown();
      open.holdSpace(new Event.Text("\n"));
    }
  }

  private void beforeMarkdownBlock(boolean heading, Span span) {
    open.closeEach(
        element ->
            !element.fromBlock
                || element.name.equals("p")
                || element.name.equals("pre")
                || (heading && ElementKinds.isHeading(element.name)));
    // An inline element ends here, unless it wraps one of HTML's blocks. A link never stays open,
    // since it would take the place of all later links.
    open.closeEach(element -> element.name.equals("a"));
    while (open.top().isHtml() && !open.top().isBlock()) {
      open.closeTop();
    }
    implied.beforeContent(span);
  }

  /** The text of a tight item has no paragraph, and can't be told from that of an HTML block. */
  private void beforeMarkdownInline(Span span) {
    open.closeEach(element -> element.fromBlock);
    implied.beforeContent(span);
  }

  private boolean takesNoSpace() {
    OpenElement top = open.top();
    return (top.isParagraph() && top.waiting && top.lostHtml)
        || ElementKinds.holdsOnlyTableParts(top.name);
  }

  private boolean isTight(Tag tag) {
    if (tag instanceof Tag.ListBlock list) {
      return list.tight();
    } else if (tag instanceof Tag.DefinitionList list) {
      return list.tight();
    }
    return (tag instanceof Tag.Item || tag instanceof Tag.DefinitionDetails) && open.top().tight;
  }

  private static boolean ends(String name, OpenElement element) {
    return element.name.equals(name)
        || (ElementKinds.isHeading(name) && ElementKinds.isHeading(element.name));
  }

  private static boolean isLink(Tag tag) {
    return tag instanceof Tag.Link
        || (tag instanceof Tag.Custom custom && custom.element().equals("a"));
  }

  private static boolean isSpace(String text) {
    return text.chars().allMatch(c -> isSpace((char) c));
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f';
  }
}
