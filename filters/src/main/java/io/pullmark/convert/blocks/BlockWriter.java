package io.pullmark.convert.blocks;

import io.pullmark.convert.inlines.InlineWriter;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.convert.syntax.RawHtmlTags;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Admonition;
import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.Tag;
import io.pullmark.event.Thinking;
import io.pullmark.options.Extension;
import io.pullmark.text.Strings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the container blocks, with a stack of its own, and writes their markers. */
final class BlockWriter {

  private static final int FOOTNOTE_INDENT = 4;

  private final TargetDialect dialect;
  private final PrefixedLineWriter lines;
  private final LinkDefinitionWriter definitions;
  private final InlineWriter inlines;
  private final LeafWriter leaves;
  private final BlockSeparators gaps;
  private final ColonFenceWriter colonFences = new ColonFenceWriter();
  private final OpenContainer document = new OpenContainer(null, false);
  private final Deque<OpenContainer> parents = new ArrayDeque<>(List.of(document));

  BlockWriter(TargetDialect dialect, PrefixedLineWriter lines, LinkDefinitionWriter definitions) {
    this.dialect = dialect;
    this.lines = lines;
    this.definitions = definitions;
    this.inlines = new InlineWriter(dialect, definitions);
    this.leaves = new LeafWriter(dialect, lines, definitions, inlines);
    this.gaps = new BlockSeparators(dialect, lines, definitions);
  }

  /** Writes the next top-level blocks of the document. */
  void write(List<Subtree> blocks) {
    document.children = blocks.iterator();
    while (parents.size() > 1 || document.children.hasNext()) {
      OpenContainer parent = parents.getFirst();
      if (parent.children.hasNext()) {
        Subtree block = parent.children.next();
        if (!isUnreadableMetadata(block, parent)) {
          gaps.writeBefore(block, parent);
          start(block, parent);
          parent.previous = block;
        }
      } else {
        end(parents.pop(), parents.getFirst());
      }
    }
  }

  /** Returns whether the last block ends in HTML that no unindented line will end. */
  boolean swallowsTheRest() {
    return lines.endsInOpenHtml() && !document.takesIndentedLines();
  }

  /** Only front matter can be blank, which is how a file asks Jekyll to process it. */
  private boolean isUnreadableMetadata(Subtree block, OpenContainer parent) {
    return block.tag() instanceof Tag.Metadata
        && !(parent == document
            && parent.previous == null
            && dialect.mayHave(Extension.FRONT_MATTER))
        && Strings.isBlank(block.literal());
  }

  private void start(Subtree block, OpenContainer parent) {
    Tag tag = block.tag();
    if (tag == null || LeafWriter.isLeaf(tag)) {
      leaves.write(block, parent);
      return;
    }
    List<Subtree> children = block.blocks();
    if (tag instanceof Tag.BlockQuote quote) {
      children = startQuote(quote, children);
    } else if (tag instanceof Tag.ListBlock list) {
      tag = parent.withOwnMarker(list);
    } else {
      writeOpening(tag, block, parent);
    }
    OpenContainer container = container(tag, children, parent);
    if (parent.listsWithMargin.contains(block)) {
      giveMargin(container, parent);
    }
    parents.push(container);
  }

  private void giveMargin(OpenContainer list, OpenContainer parent) {
    list.margin = IndentedHtml.LIST_MARGIN;
    if (list.tag instanceof Tag.ListBlock) {
      list.padded = parent.needsFirstLine && lines.isMarkerDue();
      if (!list.padded) {
        leaves.endMarkerLine(parent);
      }
    }
  }

  private OpenContainer container(Tag tag, List<Subtree> children, OpenContainer parent) {
    OpenContainer container = new OpenContainer(tag, isTight(tag, parent));
    container.children = children.iterator();
    if (container.tight) {
      container.listsWithMargin = IndentedHtml.listsWithMargin(children);
    }
    container.padded =
        tag instanceof Tag.Item && parent.padded && parent.tag instanceof Tag.ListBlock;
    container.needsFirstLine =
        tag instanceof Tag.ListBlock
            ? parent.previousTag() instanceof Tag.Paragraph && lines.endsInParagraph()
            : container.padded
                || (tag instanceof Tag.Item && parent.needsFirstLine && parent.previous == null);
    container.inOldFootnote =
        tag instanceof Tag.FootnoteDefinition
            ? dialect.has(Extension.OLD_FOOTNOTES)
            : parent.inOldFootnote && (!(tag instanceof Tag.BlockQuote) || isAdmonition(tag));
    return container;
  }

  private void writeOpening(Tag tag, Subtree block, OpenContainer parent) {
    if (tag instanceof Tag.Item) {
      String marker = parent.nextItemMarker();
      lines.open(marker, marker.length());
    } else if (tag instanceof Tag.DefinitionDetails) {
      lines.open(parent.margin + ": ", parent.margin.length() + 2);
    } else if (tag instanceof Tag.FootnoteDefinition footnote) {
      int indent = dialect.has(Extension.OLD_FOOTNOTES) ? 0 : FOOTNOTE_INDENT;
      lines.open(LiteralSpelling.footnoteLabel(footnote.label()) + ": ", indent);
    } else if (tag instanceof Tag.Container container) {
      lines.write(colonFences.open(container, block));
    } else if (isThinkBlock(tag, parent)) {
      lines.write("<think>");
    } else if (tag instanceof Tag.Custom custom) {
      lines.write(RawHtmlTags.open(custom));
      lines.blank();
    }
  }

  /** Writes the quote's marker and title, and returns its other children. */
  private List<Subtree> startQuote(Tag.BlockQuote quote, List<Subtree> children) {
    Admonition admonition = AdmonitionWriter.kindOf(quote, dialect);
    String marker = markerOf(quote);
    if (marker.isEmpty()) {
      lines.openQuote();
      return children;
    }
    boolean titled = !children.isEmpty() && children.get(0).tag() instanceof Tag.BlockQuoteTitle;
    String title = titled ? inlines.write(children.get(0).content(), InlineContext.LINE) : "";
    if (admonition != null) {
      lines.write(AdmonitionWriter.opening(admonition, title));
      lines.indent(AdmonitionWriter.INDENT);
    } else {
      lines.openQuote();
      lines.write(
          title.isEmpty() ? marker : marker + " " + title, PrefixedLineWriter.Tail.PARAGRAPH);
    }
    return children.subList(titled ? 1 : 0, children.size());
  }

  private static String markerOf(Tag.BlockQuote quote) {
    if (quote.kind() instanceof Admonition admonition) {
      return AdmonitionWriter.calloutMarker(admonition);
    }
    return quote.marker().isEmpty() && quote.kind() instanceof BlockQuoteKind.Alert alert
        ? "[!" + alert.name() + "]"
        : LiteralSpelling.oneLine(quote.marker());
  }

  private boolean isAdmonition(@Nullable Tag tag) {
    return AdmonitionWriter.kindOf(tag, dialect) != null;
  }

  private boolean isThinkBlock(@Nullable Tag tag, OpenContainer parent) {
    return tag instanceof Thinking && parent == document && dialect.mayHave(Extension.THINK_BLOCKS);
  }

  private boolean isTight(Tag tag, OpenContainer parent) {
    if (tag instanceof Tag.ListBlock list) {
      return list.tight() || parent.inOldFootnote;
    } else if (tag instanceof Tag.DefinitionList list) {
      return list.tight() || parent.inOldFootnote;
    } else if (tag instanceof Tag.FootnoteDefinition) {
      return dialect.has(Extension.OLD_FOOTNOTES); // A blank line would end it.
    } else if (tag instanceof Tag.Container || isAdmonition(tag)) {
      return parent.inOldFootnote; // A blank line in it loosens no list.
    }
    return parent.tight && (tag instanceof Tag.Item || tag instanceof Tag.DefinitionDetails);
  }

  private void end(OpenContainer container, OpenContainer parent) {
    Tag tag = container.tag;
    if (tag instanceof Tag.Item) {
      endItem(container, parent);
    } else if (tag instanceof Tag.BlockQuote || tag instanceof Tag.DefinitionDetails) {
      lines.close();
    } else if (tag instanceof Tag.FootnoteDefinition) {
      lines.close();
      if (dialect.has(Extension.OLD_FOOTNOTES)) {
        lines.requireBlank();
      }
    } else if (tag instanceof Tag.Container) {
      endColonFence(container, parent);
    } else if (isThinkBlock(tag, parent)) {
      lines.write("</think>");
    } else if (tag instanceof Tag.Custom custom) {
      if (container.previous != null) {
        lines.blank();
      }
      lines.write(RawHtmlTags.close(custom));
    }
  }

  /** The fence is left out where it would be content; the container then ends with its parent. */
  private void endColonFence(OpenContainer container, OpenContainer parent) {
    String fence = colonFences.close();
    if (lines.needsBlank()) {
      if (parent.inOldFootnote) {
        return;
      }
      lines.blank();
    }
    if (!lines.endsInOpenHtml() || container.takesIndentedLines()) {
      lines.write(fence);
    }
  }

  /** A loose list of one paragraph has no place for a blank line, until it gets a second block. */
  private void endItem(OpenContainer item, OpenContainer list) {
    if (item.previous == null && item.needsFirstLine) {
      leaves.endMarkerLine(item);
    }
    list.hasBlankLine |= item.hasBlankLine;
    if (!list.tight
        && !list.hasBlankLine
        && !list.children.hasNext()
        && item.previousTag() instanceof Tag.Paragraph) {
      lines.blank();
      lines.write(definitions.spacer(), PrefixedLineWriter.Tail.PARAGRAPH);
    }
    lines.close();
  }
}
