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
import org.jspecify.annotations.Nullable;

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
  private final boolean mathFences;
  private final Resolver resolver;
  private final InlineParser inlines;

  LeafEmitter(
      Settings settings, EventQueue out, LeafText text, InlineParser inlines, Resolver resolver) {
    this.settings = settings;
    this.out = out;
    this.text = text;
    this.mathFences = settings.has(Extension.STRICT_MATH);
    this.resolver = resolver;
    this.inlines = inlines;
  }

  /** Adds the events of a leaf. In a tight list, a paragraph has no start and end. */
  void emit(Tape tape, int leaf, boolean tight, Ending ending) {
    Span span = settings.span(tape.start(leaf), tape.end(leaf));
    switch (tape.kind(leaf)) {
      case PARAGRAPH -> emitParagraph(tape, leaf, tight ? null : PARAGRAPH.at(span), ending);
      case ATX_HEADING, SETEXT_HEADING -> emitHeading(tape, leaf, span, ending);
      case FENCED_CODE -> emitFence(tape, leaf, span, tight);
      case CUSTOM_RAW -> emitVerbatim(tape, leaf, Element.of(tape.tag(leaf), span));
      case CUSTOM_LINE -> emitCustomLine(tape, leaf, span, ending);
      case METADATA -> emitMetadata(tape, leaf, span);
      case INDENTED_CODE -> emitVerbatim(tape, leaf, INDENTED_CODE.at(span));
      case HTML_BLOCK -> emitHtml(tape, leaf, span, ending);
      case THEMATIC_BREAK -> out.add(span.isNone() ? RULE : new Event.Rule(span));
      case TERM -> emitParagraph(tape, leaf, TERM.at(span), ending);
      case QUOTE_TITLE -> emitTitle(tape, leaf, span, ending);
      default -> throw new AssertionError(tape.kind(leaf));
    }
  }

  /** An element that comes out empty, as half an image does, is left out. */
  private void emitParagraph(Tape tape, int leaf, @Nullable Element element, Ending ending) {
    tape.load(leaf + 1, tape.after(leaf), text);
    if (element != null) {
      out.add(element.start());
    }
    boolean opensItem =
        leaf > 0
            && tape.kind(leaf - 1) == Kind.ITEM
            && tape.after(leaf - 1) > leaf
            && tape.number(leaf) == 0;
    int from = opensItem && settings.has(Extension.TASK_LISTS) ? TaskMarkers.emit(text, out) : 0;
    ending.parse(inlines, from);
    if (element != null && !out.retract(element.start())) {
      out.add(element.end());
    }
  }

  private void emitTitle(Tape tape, int leaf, Span span, Ending ending) {
    Tag.BlockQuoteTitle title = (Tag.BlockQuoteTitle) tape.tag(leaf);
    Element element = Element.of(title, span);
    if (tape.end(leaf) > tape.start(leaf)) {
      emitParagraph(tape, leaf, element, ending);
    } else if (!title.kind().defaultTitle().isEmpty()) {
      out.add(element.start());
      out.add(new Event.Text(title.kind().defaultTitle(), span));
      out.add(element.end());
    }
  }

  private void emitHeading(Tape tape, int leaf, Span span, Ending ending) {
    tape.load(leaf + 1, tape.after(leaf), text);
    int level = tape.number(leaf);
    boolean attributes = settings.has(Extension.HEADING_ATTRIBUTES);
    Tag heading = attributes ? HeadingAttributes.take(text, level) : null;
    if (!attributes && settings.has(Extension.ATTRIBUTES)) {
      heading = HeadingAttributes.takeList(text, level);
    }
    HeadingText.trim(text, tape.kind(leaf) == Kind.ATX_HEADING, attributes);
    Element element = heading == null ? HEADINGS[level - 1].at(span) : Element.of(heading, span);
    out.add(element.start());
    ending.parse(inlines, 0);
    out.add(element.end());
  }

  private void emitCustomLine(Tape tape, int leaf, Span span, Ending ending) {
    if (tape.tag(leaf) instanceof Tag.BlockQuoteTitle) {
      emitTitle(tape, leaf, span, ending);
      return;
    }
    Element element = Element.of(tape.tag(leaf), span);
    out.add(element.start());
    if (tape.after(leaf) > leaf + 1) {
      tape.load(leaf + 1, tape.after(leaf), text);
      ending.parse(inlines, 0);
    }
    out.add(element.end());
  }

  /** Returns whether a leaf comes out as a paragraph does. */
  boolean isProse(Tape tape, int leaf) {
    return tape.kind(leaf) == Kind.PARAGRAPH
        || (tape.kind(leaf) == Kind.FENCED_CODE && isMathFence(tape, leaf));
  }

  private boolean isMathFence(Tape tape, int leaf) {
    return mathFences && MathFences.isOne(tape, leaf);
  }

  private void emitFence(Tape tape, int leaf, Span span, boolean tight) {
    if (!isMathFence(tape, leaf)) {
      emitVerbatim(tape, leaf, Element.of(tape.tag(leaf), span));
    } else if (tight) {
      out.add(MathFences.formula(tape, leaf, span));
    } else {
      Element paragraph = PARAGRAPH.at(span);
      out.add(paragraph.start());
      out.add(MathFences.formula(tape, leaf, span));
      out.add(paragraph.end());
    }
  }

  private void emitMetadata(Tape tape, int leaf, Span span) {
    if (tape.after(leaf) > leaf + 1) {
      resolver.noteMetadata(tape.chunk(leaf + 1), tape.start(leaf + 1));
    }
    emitVerbatim(tape, leaf, Element.of(tape.tag(leaf), span));
  }

  private void emitVerbatim(Tape tape, int leaf, Element element) {
    out.add(element.start());
    if (tape.after(leaf) > leaf + 1) {
      Span span = settings.spans() ? VerbatimText.span(tape, leaf) : Span.NONE;
      out.add(new Event.Text(VerbatimText.of(tape, leaf), span));
    }
    out.add(element.end());
  }

  private void emitHtml(Tape tape, int leaf, Span span, Ending ending) {
    Slice html = VerbatimText.of(tape, leaf);
    if (ending != Ending.FINAL) {
      html = Slice.of(PartialHtml.visiblePart(html.toString()));
    }
    if (html.length() > 0) {
      Element element = HTML_BLOCK.at(span);
      out.add(element.start());
      out.addHtml(html, span);
      out.add(element.end());
    }
  }

  private static Element heading(int level) {
    return Element.of(new Tag.Heading(level));
  }
}
