package io.pullmark.convert.blocks;

import io.pullmark.event.Admonition;
import io.pullmark.event.Tag;
import java.util.Collections;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A container that is being written, or the document. */
final class OpenContainer {
  private static final int MAX_NUMBER = 999_999_999;

  /** Null for the document. */
  final @Nullable Tag tag;

  /** Whether its children go without blank lines between them. */
  final boolean tight;

  Iterator<Subtree> children = Collections.emptyIterator();

  /** The child that was written last. */
  @Nullable Subtree previous;

  /** Whether that child was written as indented code. */
  boolean afterIndentedCode;

  /** The marker that its last list was written with. */
  char listMarker;

  /** Whether a blank line has parted two of its children or, in a list, two blocks of an item. */
  boolean hasBlankLine;

  /** Its lists that are indented, to keep what follows out of them. */
  Set<Subtree> listsWithMargin = Set.of();

  /** In a list, what stands before each marker. */
  String margin = "";

  /** Whether it is a list that has its margin after each marker instead, or an item of one. */
  boolean padded;

  /**
   * Whether it is an item whose first line can't be blank, since that would neither interrupt a
   * paragraph nor keep its padding; or a list whose first item is such.
   */
  boolean needsFirstLine;

  /** Whether a blank line in it would end an old footnote. */
  boolean inOldFootnote;

  private int items;

  OpenContainer(@Nullable Tag tag, boolean tight) {
    this.tag = tag;
    this.tight = tight;
  }

  @Nullable Tag previousTag() {
    return previous == null ? null : previous.tag();
  }

  /** Returns whether an indented line would continue the last child. */
  boolean takesIndentedLines() {
    Tag last = previousTag();
    return last instanceof Tag.ListBlock
        || last instanceof Tag.DefinitionList
        || last instanceof Tag.FootnoteDefinition
        || (last instanceof Tag.BlockQuote quote && quote.kind() instanceof Admonition);
  }

  /** Returns the list with a marker that is valid, and that parts it from a list just before. */
  Tag.ListBlock withOwnMarker(Tag.ListBlock list) {
    char marker = "-+*.)".indexOf(list.marker()) >= 0 ? list.marker() : '-';
    if (previousTag() instanceof Tag.ListBlock && marker == listMarker) {
      marker = list.isOrdered() ? (marker == '.' ? ')' : '.') : (marker == '-' ? '*' : '-');
    }
    listMarker = marker;
    return new Tag.ListBlock(Math.max(0, list.start()), marker, list.tight());
  }

  /** Returns the marker of its next item, with the space after it. */
  String nextItemMarker() {
    if (!(tag instanceof Tag.ListBlock list)) {
      return "- ";
    }
    long number = Math.min((long) list.start() + items++, MAX_NUMBER);
    String marker = (list.isOrdered() ? Long.toString(number) : "") + list.marker() + " ";
    return padded ? marker + margin : margin + marker;
  }
}
