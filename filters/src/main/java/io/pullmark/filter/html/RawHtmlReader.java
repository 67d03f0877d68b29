package io.pullmark.filter.html;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.Set;
import java.util.function.Consumer;

/** Splits the raw HTML among one document's events into tags, comments and text. */
public final class RawHtmlReader {
  private static final Set<String> RAW_TEXT = ElementKinds.names("script style textarea");

  private final AllowList allowed;
  private final OpenElements open;
  private final TreeBuilder tree;

  /** The HTML block so far. A tag or a comment may span its lines. */
  private final StringBuilder block = new StringBuilder();

  private Span blockSpan = Span.NONE;

  public RawHtmlReader(AllowList allowed, ElementFactory factory, Consumer<Event> out) {
    this.allowed = allowed;
    this.open = new OpenElements(factory, out);
    this.tree = new TreeBuilder(open);
  }

  public void accept(Event event) {
    if (event instanceof Event.Html html) {
      Span span = html.span();
      boolean joins = !blockSpan.isNone() && !span.isNone() && span.end() >= blockSpan.end();
      blockSpan = joins ? new Span(blockSpan.start(), span.end()) : span;
      block.append(html.html());
      return;
    }
    readBlock();
    if (event instanceof Event.InlineHtml html) {
      read(html.html(), html.span());
    } else if (event instanceof Event.Start start) {
      if (!(start.tag() instanceof Tag.HtmlBlock)) {
        tree.startMarkdown(start);
      }
    } else if (event instanceof Event.End end) {
      if (!(end.tag() instanceof Tag.HtmlBlock)) {
        tree.endMarkdown();
      }
    } else {
      tree.markdownLeaf(event);
    }
  }

  public void end() {
    readBlock();
    open.closeAll();
  }

  private void readBlock() {
    if (block.length() > 0) {
      tree.startHtmlBlock(blockSpan);
      read(block.toString(), blockSpan);
      tree.endHtmlBlock();
      block.setLength(0);
      blockSpan = Span.NONE;
    }
  }

  /** A search for the end of a comment or of raw text is not repeated, so this stays linear. */
  private void read(String html, Span span) {
    char[] chars = HtmlTag.terminated(html);
    int lastCommentEnd = html.lastIndexOf("-->");
    int done = 0;
    for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', Math.max(done, at + 1))) {
      boolean comment = html.startsWith("<!--", at) && lastCommentEnd >= at + 2;
      HtmlTag tag = comment ? null : HtmlTag.at(chars, at);
      if (!comment && tag == null) {
        continue;
      }
      tree.text(HtmlTag.decode(chars, done, at), part(span, html, done, at));
      if (tag == null) {
        done = html.indexOf("-->", at + 2) + 3;
        open.noteDropped();
      } else {
        done = RAW_TEXT.contains(tag.name()) && !tag.closing() ? rawTextEnd(html, tag) : tag.end();
        Span tagSpan = part(span, html, at, done);
        if (!place(tag, tagSpan)) {
          tree.text(new String(chars, at, done - at), tagSpan);
        }
      }
    }
    tree.text(HtmlTag.decode(chars, done, html.length()), part(span, html, done, html.length()));
  }

  private boolean place(HtmlTag tag, Span span) {
    if (!allowed.allows(tag.name())) {
      return false;
    }
    // A browser reads </br> as <br>.
    return (tag.closing() && !tag.name().equals("br"))
        ? tree.endTag(tag.name())
        : tree.startTag(tag, allowed.allowedAttributes(tag), span);
  }

  private static int rawTextEnd(String html, HtmlTag tag) {
    String name = tag.name();
    int at = html.indexOf("</", tag.end());
    while (at >= 0 && !html.regionMatches(true, at + 2, name, 0, name.length())) {
      at = html.indexOf("</", at + 2);
    }
    return at < 0 ? html.length() : at;
  }

  /** Where the markers of containers part its lines, HTML has only the span of the whole. */
  private static Span part(Span whole, String html, int from, int to) {
    return whole.isNone() || whole.end() - whole.start() != html.length()
        ? whole
        : new Span(whole.start() + from, whole.start() + to);
  }
}
