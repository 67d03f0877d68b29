package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.LimitExceededException.Limit;
import io.pullmark.source.Settings;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The stack of open containers and the open leaf: the only state that goes from line to line.
 * Opening a block closes those that the line didn't continue, and closing one completes its record.
 */
final class OpenBlocks {
  private static final int NO_BLANK_LINE = Integer.MAX_VALUE;

  private final Tape tape;
  private final Line line;
  private final LinkDefinitions definitions;
  private final int maxNesting;

  /** The document is at 0, and the innermost container at {@link #depth}. */
  private Container[] containers = {new Container()};

  private int depth;

  /** The depth of the innermost container that the current line continues or has opened. */
  private int matched;

  private @Nullable Kind leafKind;
  private int leaf;

  /** The previous line was blank for the containers deeper than this: it had a quote's marker. */
  private int blankBelow = NO_BLANK_LINE;

  private int unfinishedRecord;
  private long unfinishedOffset;

  OpenBlocks(Tape tape, Line line, LinkDefinitions definitions, Settings settings) {
    this.tape = tape;
    this.line = line;
    this.definitions = definitions;
    this.maxNesting = settings.limits().maxNesting();
  }

  Tape tape() {
    return tape;
  }

  int depth() {
    return depth;
  }

  Container container(int depth) {
    return containers[depth];
  }

  /** Returns the container in which a block that starts on this line would open. */
  Container matchedContainer() {
    return containers[matched];
  }

  void setMatched(int depth) {
    matched = depth;
  }

  boolean allMatched() {
    return matched == depth;
  }

  /** Returns the kind of the open leaf, or null if there is none. */
  @Nullable Kind leafKind() {
    return leafKind;
  }

  /** Returns the record of the open leaf. */
  int leaf() {
    return leaf;
  }

  /** Returns whether a block that starts here would interrupt a paragraph of its own container. */
  boolean inParagraph() {
    return leafKind == Kind.PARAGRAPH && allMatched();
  }

  /** Notes whether the line just scanned was blank, which is what makes lists loose. */
  void endLine(boolean blank) {
    if (!blank) {
      blankBelow = NO_BLANK_LINE;
      return;
    }
    blankBelow = depth;
    while (blankBelow > 0 && containers[blankBelow].kind != Kind.BLOCK_QUOTE) {
      blankBelow--;
    }
  }

  Container openContainer(Kind kind, long start, long end) {
    int record = addChild(kind, start, end);
    int nesting = containers[depth].nesting + (kind == Kind.LIST ? 0 : 1);
    if (nesting > maxNesting) {
      throw new LimitExceededException(Limit.NESTING, maxNesting, line.number());
    }
    matched = ++depth;
    if (depth == containers.length) {
      containers = Arrays.copyOf(containers, depth * 2 + 1);
      for (int i = depth; i < containers.length; i++) {
        containers[i] = new Container();
      }
    }
    containers[depth].reset(kind, record, nesting);
    return containers[depth];
  }

  /** Opens a leaf that so far runs from an index of the line to the line's end. */
  int openLeaf(Kind kind, int start) {
    leaf = addChild(kind, line.offset(start), line.offset(line.end()));
    leafKind = kind;
    return leaf;
  }

  /** Makes the open leaf reach the end of the current line. */
  void extendLeaf() {
    tape.setEnd(leaf, line.offset(line.end()));
  }

  /** Ends the open leaf with the current line, less its trailing spaces, as a leaf of some kind. */
  void closeLeafHere(Kind kind) {
    tape.setKind(leaf, kind);
    tape.setEnd(leaf, line.offset(line.trimmedEnd()));
    leafKind = null;
    complete(leaf);
  }

  void closeLeaf() {
    if (leafKind == Kind.PARAGRAPH) {
      if (!takeDefinitions()) {
        return;
      }
      Paragraphs.trim(tape, leaf);
    } else if (leafKind == Kind.INDENTED_CODE) {
      tape.trimToEnd(leaf);
    } else if (leafKind == null) {
      return;
    }
    leafKind = null;
    complete(leaf);
  }

  /**
   * Takes the link reference definitions off the start of the open paragraph, and returns whether
   * any text remains. If none does, the paragraph is gone.
   */
  boolean takeDefinitions() {
    if (definitions.takeFrom(tape, leaf)) {
      return true;
    }
    extendParent(leaf);
    tape.remove(leaf, tape.size());
    leafKind = null;
    return false;
  }

  /** Closes the leaf, and the containers that the current line doesn't continue. */
  void closeUnmatched() {
    closeLeaf();
    while (depth > matched) {
      complete(containers[depth--].record);
    }
  }

  void closeAll() {
    matched = 0;
    closeUnmatched();
  }

  /** Returns whether the last top-level block can still change. */
  boolean hasUnfinished() {
    return depth > 0 || leafKind != null;
  }

  /** Returns how many records belong to top-level blocks that can no longer change. */
  int finishedRecords() {
    return hasUnfinished() ? unfinishedRecord : tape.size();
  }

  /** Returns the offset of the line on which the unfinished block starts. */
  long unfinishedOffset() {
    return unfinishedOffset;
  }

  /** Takes the finished blocks off the tape, so that its arrays are used again. */
  void dropFinished() {
    int count = finishedRecords();
    if (count == 0) {
      return;
    }
    tape.remove(0, count);
    unfinishedRecord = 0;
    leaf -= count;
    for (int i = 1; i <= depth; i++) {
      containers[i].record -= count;
    }
  }

  private int addChild(Kind kind, long start, long end) {
    if (containers[matched].kind == Kind.LIST && kind != Kind.ITEM) {
      matched--;
    }
    closeUnmatched();
    Container parent = containers[depth];
    if (depth == 0) {
      unfinishedRecord = tape.size();
      unfinishedOffset = line.startOffset();
    } else if (parent.hasContent && depth > blankBelow) {
      loosen(parent.kind == Kind.ITEM ? containers[depth - 1] : parent);
    }
    parent.hasContent = true;
    return tape.add(kind, start, end);
  }

  /** Section 5.3: a blank line between two items, or two blocks of one item, makes a list loose. */
  private void loosen(Container container) {
    if (tape.tag(container.record) instanceof Tag.ListBlock list && list.tight()) {
      tape.setTag(container.record, new Tag.ListBlock(list.start(), list.marker(), false));
    }
  }

  private void complete(int record) {
    tape.close(record);
    extendParent(record);
  }

  private void extendParent(int child) {
    if (depth > 0) {
      int parent = containers[depth].record;
      tape.setEnd(parent, Math.max(tape.end(parent), tape.end(child)));
    }
  }
}
