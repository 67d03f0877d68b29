package io.pullmark.convert.blocks;

import io.pullmark.event.Tag;
import io.pullmark.text.Chars;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** An HTML block keeps its indentation, which could make it code or part of a list before it. */
final class IndentedHtml {
  /** With this before a marker, the item's content is deeper than any HTML block can start. */
  static final String LIST_MARGIN = "  ";

  private static final String DEEPEST = "   ";
  private static final int TAB_STOP = 4;

  private IndentedHtml() {}

  /** Returns whether a block is HTML that the last item of the block before it would take. */
  static boolean joins(Subtree before, Subtree block) {
    if (!(block.tag() instanceof Tag.HtmlBlock)) {
      return false;
    }
    String html = block.literal().replace("\t", CodeBlockWriter.INDENT);
    return before.tag() instanceof Tag.ListBlock list
        ? html.startsWith(list.isOrdered() ? "   " : "  ")
        : isList(before) && html.startsWith("  ");
  }

  /** Returns the lists that need a margin: those before such HTML, or before a list with one. */
  static Set<Subtree> listsWithMargin(List<Subtree> blocks) {
    Set<Subtree> lists = Collections.newSetFromMap(new IdentityHashMap<>(2));
    for (int i = blocks.size() - 2; i >= 0; i--) {
      Subtree block = blocks.get(i);
      Subtree next = blocks.get(i + 1);
      if (joins(block, next) || (isList(block) && lists.contains(next))) {
        lists.add(block);
      }
    }
    return lists;
  }

  /** Returns HTML that starts at a column, with spaces for a tab that would make it code there. */
  static String at(int column, String html) {
    int end = 0;
    int reached = column;
    while (end < html.length() && Chars.isSpaceOrTab(html.charAt(end))) {
      reached += html.charAt(end++) == '\t' ? TAB_STOP - reached % TAB_STOP : 1;
    }
    return reached - column > DEEPEST.length() ? DEEPEST + html.substring(end) : html;
  }

  private static boolean isList(Subtree block) {
    Tag tag = block.tag();
    return tag instanceof Tag.ListBlock || tag instanceof Tag.DefinitionList;
  }
}
