package io.pullmark.convert;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.List;

/**
 * Writes what must stand between two blocks for them to stay two, and their list tight or loose.
 */
final class Gaps {
  private final Lines lines;
  private final Definitions definitions;

  Gaps(Lines lines, Definitions definitions) {
    this.lines = lines;
    this.definitions = definitions;
  }

  void writeBefore(Node block, Parent parent) {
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

  private boolean continuesOldFootnote(Node block, Parent parent) {
    return lines.needsBlank()
        && parent.previousTag() instanceof Tag.FootnoteDefinition
        && !(Blocks.tagOf(block) instanceof Tag.FootnoteDefinition);
  }

  private void writeSpacer(Parent parent) {
    if (parent.tight) {
      lines.endParagraph();
    } else {
      lines.blank();
    }
    lines.write(definitions.spacer());
  }

  /** Returns whether the block would join the one before it, and no blank line can part them. */
  private static boolean needsSpacer(Node block, Parent parent) {
    Tag before = parent.previousTag();
    Tag tag = Blocks.tagOf(block);
    if (tag instanceof Tag.HtmlBlock) {
      return !parent.tight && parent.previous != null && IndentedHtml.joins(parent.previous, block);
    }
    return (tag instanceof Tag.DefinitionList && before instanceof Tag.DefinitionList)
        || (tag instanceof Tag.BlockQuote && before instanceof Tag.BlockQuote && parent.tight);
  }

  /** Returns whether a blank line is needed even at the price of a loose list. */
  private static boolean needsBlankLine(Node block, Parent parent) {
    Tag before = parent.previousTag();
    Tag tag = Blocks.tagOf(block);
    if (before instanceof Tag.HtmlBlock && parent.previous != null) {
      return Probes.htmlEnd(Blocks.literal(parent.previous)) == Probes.HtmlEnd.BLANK_LINE;
    } else if (before instanceof Tag.Table) {
      return startsLikeText(block) && !(tag instanceof Tag.HtmlBlock) && !startsWithLonePipe(block);
    } else if (before instanceof Tag.Paragraph && tag instanceof Tag.ListBlock list) {
      return list.isOrdered() && list.start() != 1;
    }
    return before instanceof Tag.Custom;
  }

  /** A line of just a pipe is no row, so it ends a table. */
  private static boolean startsWithLonePipe(Node block) {
    Node leaf =
        Blocks.tagOf(block) instanceof Tag.DefinitionList ? Blocks.childrenOf(block).get(0) : block;
    if (!(Blocks.tagOf(leaf) instanceof Tag.Paragraph
        || Blocks.tagOf(leaf) instanceof Tag.DefinitionTerm)) {
      return false;
    }
    List<Event> events = InlineEvents.of(Blocks.childrenOf(leaf));
    return !events.isEmpty()
        && events.get(0) instanceof Event.Text first
        && (first.text().equals("|") ? events.size() == 1 : first.text().startsWith("|\n"));
  }

  /** A table takes its header off the end of a paragraph of its own container. */
  private static boolean isTableAfterText(Node block, Parent parent) {
    return Blocks.tagOf(block) instanceof Tag.Table
        && parent.previousTag() instanceof Tag.Paragraph;
  }

  /** Returns whether the block's first line would continue an open paragraph. */
  private static boolean startsLikeText(Node block) {
    Tag tag = Blocks.tagOf(block);
    if (tag instanceof Tag.HtmlBlock) {
      return !Probes.interruptsParagraph(Blocks.literal(block));
    }
    return tag instanceof Tag.Paragraph
        || tag instanceof Tag.DefinitionList
        || tag instanceof Tag.DefinitionTerm
        || tag instanceof Tag.Table
        || tag instanceof Tag.Custom;
  }
}
