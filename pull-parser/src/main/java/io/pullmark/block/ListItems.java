package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.text.Chars;

/** List items, and the lists that they form (sections 5.2 and 5.3). */
final class ListItems {
  private static final int MAX_DIGITS = 9;
  private static final Tag ITEM = new Tag.Item();

  private ListItems() {}

  static Started tryBullet(Line line, OpenBlocks blocks, boolean inParagraph) {
    return tryStart(line, blocks, inParagraph, 1, 1);
  }

  static Started tryNumbered(Line line, OpenBlocks blocks) {
    int number = 0;
    int digits = 0;
    char c = line.first();
    while (Chars.isDigit(c) && digits < MAX_DIGITS) {
      number = number * 10 + (c - '0');
      c = line.charAt(line.content() + ++digits);
    }
    if (c != '.' && c != ')') {
      return Started.NOTHING;
    }
    return tryStart(line, blocks, blocks.inParagraph(), digits + 1, number);
  }

  static boolean tryContinue(Line line, Container item) {
    // An item can begin with at most one blank line, which was that of its marker.
    if (line.isBlank() ? !item.hasContent : line.indent() < item.indent) {
      return false;
    }
    line.skipIndent(item.indent);
    return true;
  }

  /** Moves past a marker and its spaces, and returns the indent that later lines must have. */
  static int skipMarker(Line line, int length) {
    int markerEnd = line.indent() + length;
    line.skipMarker(length);
    // More spaces than four are one space and the indentation of a code block.
    int spaces = line.isBlank() || line.indent() > Line.CODE_INDENT ? 1 : line.indent();
    line.skipIndent(spaces);
    return markerEnd + spaces;
  }

  private static Started tryStart(
      Line line, OpenBlocks blocks, boolean inParagraph, int length, int number) {
    int markerEnd = line.content() + length;
    if (!Chars.isSpaceTabOrNewline(line.charAt(markerEnd))
        || (inParagraph && (number != 1 || line.isBlankFrom(markerEnd)))) {
      return Started.NOTHING;
    }
    char marker = line.charAt(markerEnd - 1);
    long start = line.contentOffset();
    Tape tape = blocks.tape();
    if (!isListOf(marker, blocks.matchedContainer(), tape)) {
      Container list = blocks.openContainer(Kind.LIST, start, start);
      tape.setTag(list.record, new Tag.ListBlock(number, marker, true));
    }
    Container item = blocks.openContainer(Kind.ITEM, start, start + length);
    tape.setTag(item.record, ITEM);
    item.indent = skipMarker(line, length);
    return Started.CONTAINER;
  }

  private static boolean isListOf(char marker, Container container, Tape tape) {
    return container.kind == Kind.LIST
        && tape.tag(container.record) instanceof Tag.ListBlock list
        && list.marker() == marker;
  }
}
