package io.pullmark.convert;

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
      String html = Blocks.literal(block).replace("\t", CodeBlocks.INDENT);
      return before instanceof Tag.ListBlock list
          ? html.startsWith(list.isOrdered() ? "   " : "  ")
          : before instanceof Tag.DefinitionList && html.startsWith("  ");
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
      return startsLikeText(block) && !(tag instanceof Tag.HtmlBlock);
    } else if (before instanceof Tag.Paragraph && tag instanceof Tag.ListBlock list) {
      return (list.isOrdered() && list.start() != 1) || startsWithEmptyItem(block);
    }
    return before instanceof Tag.Custom;
  }

  /** A table takes its header off the end of a paragraph of its own container. */
  private static boolean isTableAfterText(Node block, Parent parent) {
    return Blocks.tagOf(block) instanceof Tag.Table
        && parent.previousTag() instanceof Tag.Paragraph;
  }

  private static boolean startsWithEmptyItem(Node list) {
    List<Node> items = Blocks.childrenOf(list);
    return Blocks.of(Blocks.childrenOf(items.get(0))).isEmpty();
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
