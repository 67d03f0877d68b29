package io.pullmark.engine;

import io.pullmark.block.Kind;
import io.pullmark.block.Tape;
import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.inline.Element;
import io.pullmark.inline.EventQueue;
import io.pullmark.inline.InlineParser;
import io.pullmark.options.Extension;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import io.pullmark.text.Slice;

/** Makes the events of one leaf block. */
final class LeafEmitter {
  private static final Element PARAGRAPH = Element.of(new Tag.Paragraph());
  private static final Element HTML_BLOCK = Element.of(new Tag.HtmlBlock());
  private static final Element INDENTED_CODE = Element.of(new Tag.CodeBlock("", ""));
  private static final Element TERM = Element.of(new Tag.DefinitionTerm());
  private static final Event RULE = new Event.Rule();
  private static final Element[] HEADINGS = {
    heading(1), heading(2), heading(3), heading(4), heading(5), heading(6)
  };

  private final Settings settings;
  private final EventQueue out;
  private final LeafText text;
  private final InlineParser inlines;
  private final TableEmitter tables;

  LeafEmitter(Dialect dialect, DefinitionFinder finder, EventQueue out) {
    this.settings = dialect.settings();
    this.out = out;
    this.text = new LeafText(settings);
    Expansion expansion = new Expansion(settings.limits().maxExpansion());
    Resolver resolver = new Resolver(settings, finder, expansion, text);
    this.inlines = new InlineParser(settings, dialect.inlineSyntax(), text, resolver);
    this.tables = new TableEmitter(settings, out, text, inlines, expansion);
  }

  /**
   * Adds the events of a leaf, or of one row of a table, whose own record stands for its head. In a
   * tight list, a paragraph has no start and end.
   */
  void emit(Tape tape, int leaf, boolean tight) {
    Span span = settings.span(tape.start(leaf), tape.end(leaf));
    switch (tape.kind(leaf)) {
      case PARAGRAPH -> emitParagraph(tape, leaf, span, tight);
      case ATX_HEADING, SETEXT_HEADING -> emitHeading(tape, leaf, span);
      case TERM -> emitInlines(tape, leaf, TERM.at(span));
      case QUOTE_TITLE -> emitTitle(tape, leaf, span);
      case TABLE -> tables.emitHead(tape, leaf);
      case TABLE_ROW -> tables.emitBodyRow(tape, leaf);
      case FENCED_CODE, METADATA -> emitVerbatim(tape, leaf, Element.of(tape.tag(leaf), span));
      case INDENTED_CODE -> emitVerbatim(tape, leaf, INDENTED_CODE.at(span));
      case HTML_BLOCK -> emitHtml(tape, leaf, span);
      case THEMATIC_BREAK -> out.add(span.isNone() ? RULE : new Event.Rule(span));
      default -> throw new AssertionError(tape.kind(leaf));
    }
  }

  private void emitParagraph(Tape tape, int leaf, Span span, boolean tight) {
    tape.load(leaf + 1, tape.after(leaf), text);
    Element paragraph = PARAGRAPH.at(span);
    if (!tight) {
      out.add(paragraph.start());
    }
    boolean opensItem = leaf > 0 && tape.kind(leaf - 1) == Kind.ITEM && tape.after(leaf - 1) > leaf;
    inlines.parse(
        opensItem && settings.has(Extension.TASK_LISTS) ? TaskMarkers.emit(text, out) : 0, out);
    if (!tight) {
      out.add(paragraph.end());
    }
  }

  private void emitHeading(Tape tape, int leaf, Span span) {
    tape.load(leaf + 1, tape.after(leaf), text);
    int level = tape.number(leaf);
    boolean attributes = settings.has(Extension.HEADING_ATTRIBUTES);
    Tag heading = attributes ? HeadingAttributes.take(text, level) : null;
    HeadingText.trim(text, tape.kind(leaf) == Kind.ATX_HEADING, attributes);
    emitInlines(heading == null ? HEADINGS[level - 1].at(span) : Element.of(heading, span));
  }

  private void emitTitle(Tape tape, int leaf, Span span) {
    if (tape.end(leaf) > tape.start(leaf)) {
      emitInlines(tape, leaf, Element.of(tape.tag(leaf), span));
    }
  }

  private void emitInlines(Tape tape, int leaf, Element element) {
    tape.load(leaf + 1, tape.after(leaf), text);
    emitInlines(element);
  }

  private void emitInlines(Element element) {
    out.add(element.start());
    inlines.parse(0, out);
    out.add(element.end());
  }

  private void emitVerbatim(Tape tape, int leaf, Element element) {
    out.add(element.start());
    if (tape.after(leaf) > leaf + 1) {
      Span span = settings.spans() ? VerbatimText.span(tape, leaf) : Span.NONE;
      out.add(new Event.Text(VerbatimText.of(tape, leaf), span));
    }
    out.add(element.end());
  }

  private void emitHtml(Tape tape, int leaf, Span span) {
    Element element = HTML_BLOCK.at(span);
    Slice html = VerbatimText.of(tape, leaf);
    out.add(element.start());
    out.add(new Event.Html(html.source().substring(html.start(), html.end()), span));
    out.add(element.end());
  }

  private static Element heading(int level) {
    return Element.of(new Tag.Heading(level));
  }
}
