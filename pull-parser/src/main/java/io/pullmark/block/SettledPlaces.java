package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.text.Chars;
import java.util.Arrays;

/**
 * Finds the last place within the open blocks before which no later line can change a record. A
 * record that will stay always follows it, so that a copy of the rest has the same blocks open.
 */
final class SettledPlaces {
  /** A place is worth moving to only if it spares the preview this much text. */
  private static final int MIN_CHARS = 256;

  /** Inline markup may span lines, so only a paragraph that is longer than this is parted. */
  private static final int MIN_PARAGRAPH_CHARS = 2048;

  private final OpenBlocks blocks;
  private final Tape tape;
  private final Bookmark from;

  SettledPlaces(OpenBlocks blocks, Bookmark from) {
    this.blocks = blocks;
    this.tape = blocks.tape();
    this.from = from;
  }

  /** Returns the place, or the one that the search is from if there is no better. */
  Bookmark find(boolean withinText, boolean definitionLists) {
    int depth = 0;
    while (depth < blocks.depth() && canBeParted(blocks.container(depth + 1).kind)) {
      depth++;
    }
    if (depth == blocks.depth() && blocks.leafKind() != null) {
      Bookmark inLeaf = inOpenLeaf(depth, withinText, definitionLists);
      if (inLeaf != from) {
        return inLeaf;
      }
    }
    for (; depth > 0; depth--) {
      int child = lastLastingChild(blocks.container(depth));
      if (child >= 0) {
        return moveTo(containers(depth, 0), child, tape.start(child), MIN_CHARS);
      }
    }
    return from;
  }

  /** A filter may move a footnote, and a definition list takes the paragraphs after it as terms. */
  private static boolean canBeParted(Kind kind) {
    return kind != Kind.FOOTNOTE && kind != Kind.DEFINITION_LIST;
  }

  /** A paragraph may turn out to be definitions, a table's header or the next term of a list. */
  private int lastLastingChild(Container container) {
    int last = container.lastChild;
    if (last < 0 || tape.kind(last) != Kind.PARAGRAPH) {
      return last;
    }
    int previous = container.previousChild;
    return previous >= 0 || charAt(last + 1, tape.start(last)) == '[' ? previous : last;
  }

  private Bookmark inOpenLeaf(int depth, boolean withinText, boolean definitionLists) {
    int leaf = blocks.leaf();
    int last = tape.size() - 1;
    Kind kind = tape.kind(leaf);
    if (kind == Kind.TABLE && last > leaf + 1) {
      int[] ancestors = containers(depth, 2);
      ancestors[depth] = leaf;
      ancestors[depth + 1] = leaf + 1;
      return moveTo(ancestors, last, tape.start(last), MIN_CHARS);
    } else if (!withinText || last == leaf) {
      return from;
    }
    int[] ancestors = containers(depth, 1);
    ancestors[depth] = leaf;
    long line = lineStart(last, tape.end(last));
    if (kind == Kind.PARAGRAPH) {
      return definitionLists ? from : inParagraph(ancestors, last, line);
    }
    boolean code =
        kind == Kind.INDENTED_CODE
            || (tape.kind(leaf) == Kind.FENCED_CODE
                && !((Tag.CodeBlock) tape.tag(leaf)).info().equals("math"));
    // A highlighter is checked on the line after the place, so that must have something to colour.
    boolean hasText =
        Chars.trimEnd(text(last), index(last, line), index(last, tape.end(last)))
            > index(last, line);
    return code && hasText && line > tape.start(leaf + 1)
        ? moveTo(ancestors, last, line, MIN_CHARS)
        : from;
  }

  /** Two lines stay after the place, as a table may take the last. */
  private Bookmark inParagraph(int[] ancestors, int lastSegment, long lastLine) {
    int leaf = blocks.leaf();
    if (lastLine - tape.start(leaf) < MIN_PARAGRAPH_CHARS) {
      return from;
    }
    boolean sameSegment = lastLine > tape.start(lastSegment);
    int segment = sameSegment ? lastSegment : lastSegment - 1;
    long line = lineStart(segment, sameSegment ? lastLine - 1 : tape.end(segment));
    boolean mayDefine = charAt(leaf + 1, tape.start(leaf)) == '[' || charAt(segment, line) == '[';
    return mayDefine || line == tape.start(leaf)
        ? from
        : moveTo(ancestors, segment, line, MIN_PARAGRAPH_CHARS);
  }

  private Bookmark moveTo(int[] ancestors, int record, long offset, int minChars) {
    long reached = Math.max(from.offset(), tape.start(ancestors[0]));
    return offset - reached < minChars ? from : from.advanceTo(tape, ancestors, record, offset);
  }

  /** Returns the records of the open containers down to a depth, with room for some more. */
  private int[] containers(int depth, int room) {
    int[] records = new int[depth + room];
    Arrays.setAll(records, i -> i < depth ? blocks.container(i + 1).record : 0);
    return records;
  }

  private long lineStart(int segment, long lineEnd) {
    long start = lineEnd;
    while (start > tape.start(segment) && charAt(segment, start - 1) != '\n') {
      start--;
    }
    return start;
  }

  private char charAt(int segment, long offset) {
    return text(segment).charAt(index(segment, offset));
  }

  private String text(int segment) {
    return tape.chunk(segment).text();
  }

  private int index(int segment, long offset) {
    return tape.chunk(segment).index(offset);
  }
}
