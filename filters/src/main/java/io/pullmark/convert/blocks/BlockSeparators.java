package io.pullmark.convert.blocks;

import io.pullmark.convert.inlines.InlineEvents;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.ParserQueries;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes what must stand between two blocks for them to stay two, and their list tight or loose.
 */
final class BlockSeparators {
  private final TargetDialect dialect;
  private final PrefixedLineWriter lines;
  private final LinkDefinitionWriter definitions;

  BlockSeparators(
      TargetDialect dialect, PrefixedLineWriter lines, LinkDefinitionWriter definitions) {
    this.dialect = dialect;
    this.lines = lines;
    this.definitions = definitions;
  }

  void writeBefore(Subtree block, OpenContainer parent) {
    if (parent.previous == null) {
      return;
    }
    if (needsSpacer(block, parent)) {
      writeSpacer(parent);
    }
    if (!parent.tight || continuesOldFootnote(block, parent) || needsBlankLine(block, parent)) {
      parent.hasBlankLine |= lines.blank();
    } else if (startsLikeText(block) && !isTableAfterText(block, parent)) {
      lines.endParagraph();
    }
  }

  private boolean continuesOldFootnote(Subtree block, OpenContainer parent) {
    return lines.needsBlank()
        && parent.previousTag() instanceof Tag.FootnoteDefinition
        && !(block.tag() instanceof Tag.FootnoteDefinition);
  }

  private void writeSpacer(OpenContainer parent) {
    if (parent.tight) {
      lines.endParagraph();
    } else {
      lines.blank();
    }
    lines.write(definitions.spacer());
  }

  /** Returns whether the block would join the one before it, and no blank line can part them. */
  private boolean needsSpacer(Subtree block, OpenContainer parent) {
    Tag before = parent.previousTag();
    Tag tag = block.tag();
    if (tag instanceof Tag.HtmlBlock) {
      return !parent.tight && parent.previous != null && IndentedHtml.joins(parent.previous, block);
    }
    return (tag instanceof Tag.DefinitionList && before instanceof Tag.DefinitionList)
        || (hasQuoteMarkers(tag) && hasQuoteMarkers(before) && parent.tight);
  }

  private boolean hasQuoteMarkers(@Nullable Tag tag) {
    return tag instanceof Tag.BlockQuote && AdmonitionWriter.kindOf(tag, dialect) == null;
  }

  /** Returns whether a blank line is needed even at the price of a loose list. */
  private static boolean needsBlankLine(Subtree block, OpenContainer parent) {
    Tag before = parent.previousTag();
    Tag tag = block.tag();
    if (before instanceof Tag.HtmlBlock && parent.previous != null) {
      return ParserQueries.htmlEnd(parent.previous.literal()) == ParserQueries.HtmlEnd.BLANK_LINE;
    } else if (before instanceof Tag.Table) {
      return startsLikeText(block) && !(tag instanceof Tag.HtmlBlock) && !startsWithLonePipe(block);
    } else if (before instanceof Tag.Paragraph && tag instanceof Tag.ListBlock list) {
      return list.isOrdered() && list.start() != 1;
    }
    return before instanceof Tag.Custom;
  }

  /** A line of just a pipe is no row, so it ends a table. */
  private static boolean startsWithLonePipe(Subtree block) {
    Subtree leaf = block.tag() instanceof Tag.DefinitionList ? block.children().get(0) : block;
    if (!(leaf.tag() instanceof Tag.Paragraph || leaf.tag() instanceof Tag.DefinitionTerm)) {
      return false;
    }
    List<Event> events = InlineEvents.of(leaf.content());
    return !events.isEmpty()
        && events.get(0) instanceof Event.Text first
        && (first.text().equals("|") ? events.size() == 1 : first.text().startsWith("|\n"));
  }

  /** A table takes its header off the end of a paragraph of its own container. */
  private static boolean isTableAfterText(Subtree block, OpenContainer parent) {
    return block.tag() instanceof Tag.Table && parent.previousTag() instanceof Tag.Paragraph;
  }

  /** Returns whether the block's first line would continue an open paragraph. */
  private static boolean startsLikeText(Subtree block) {
    Tag tag = block.tag();
    if (tag instanceof Tag.HtmlBlock) {
      return !ParserQueries.interruptsParagraph(block.literal());
    }
    return tag instanceof Tag.Paragraph
        || tag instanceof Tag.DefinitionList
        || tag instanceof Tag.DefinitionTerm
        || tag instanceof Tag.Table
        || tag instanceof Tag.Custom;
  }
}
