package io.pullmark.block;

import io.pullmark.event.Tag;

/** Containers between {@code ::: name argument} and a line of at least as many colons. */
final class ColonFences {
  private static final int MIN_FENCE = 3;

  private ColonFences() {}

  static Started tryStart(Line line, OpenBlocks blocks) {
    int length = line.runLength();
    int name = line.skipSpacesAndTabs(line.content() + length);
    int nameEnd = name;
    while (isNamePart(line.charAt(nameEnd))) {
      nameEnd++;
    }
    if (length < MIN_FENCE || nameEnd == name) {
      return Started.NOTHING;
    }
    int end = line.trimmedEnd();
    String argument = line.text().substring(Math.min(line.skipSpacesAndTabs(nameEnd), end), end);
    Container container =
        blocks.openContainer(Kind.COLON_FENCE, line.contentOffset(), line.offset(end));
    container.fenceLength = length;
    blocks
        .tape()
        .setTag(
            container.record, new Tag.Container(line.text().substring(name, nameEnd), argument));
    return Started.LEAF;
  }

  /** Closes the innermost container that the line can: it doesn't reach out of a quote or item. */
  static boolean tryClose(Line line, OpenBlocks blocks) {
    int length = line.runLength();
    if (line.isIndented() || !line.isBlankFrom(line.content() + length)) {
      return false;
    }
    for (int depth = blocks.parentDepth();
        blocks.container(depth).kind.endsAtClosingLine();
        depth--) {
      Container container = blocks.container(depth);
      if (container.kind == Kind.COLON_FENCE && length >= container.fenceLength) {
        blocks.closeContainerAt(depth, line.contentOffset() + length);
        return true;
      }
    }
    return false;
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-';
  }
}
