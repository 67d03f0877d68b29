package io.pullmark.block;

import io.pullmark.options.Extension;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.LimitExceededException.Limit;
import io.pullmark.source.Chunk;
import io.pullmark.source.Settings;
import io.pullmark.text.Capacity;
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
  private final boolean definitionLists;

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

  /** The offset of the last line at which a fresh scanner must not start. */
  private long dependentLine = -1;

  private long formulaEnd = -1;

  OpenBlocks(Tape tape, Line line, LinkDefinitions definitions, Settings settings) {
    this.tape = tape;
    this.line = line;
    this.definitions = definitions;
    this.maxNesting = settings.limits().maxNesting();
    this.definitionLists = settings.has(Extension.DEFINITION_LISTS);
  }

  /** Forgets a document whose blocks are all closed. */
  void reset() {
    tape.clear();
    containers[0].reset(Kind.DOCUMENT, Container.NO_RECORD, 0);
    blankBelow = NO_BLANK_LINE;
    unfinishedRecord = 0;
    unfinishedOffset = 0;
    dependentLine = -1;
    formulaEnd = -1;
  }

  /** Opens the blocks that another has open, on a tape that has what comes after a bookmark. */
  void resume(OpenBlocks other, Bookmark bookmark) {
    depth = other.depth;
    matched = other.matched;
    containers = new Container[depth + 1];
    Arrays.setAll(containers, i -> other.containers[i].copyAfter(bookmark));
    leafKind = other.leafKind;
    leaf = bookmark.indexInCopy(other.leaf);
    blankBelow = other.blankBelow;
    formulaEnd = other.formulaEnd;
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

  /** Returns the depth at which a block would open that is no item: it ends a list. */
  int parentDepth() {
    return containers[matched].kind.isList() ? matched - 1 : matched;
  }

  /** Returns the innermost container that the current line continues or has opened. */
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
    return leafKind == Kind.PARAGRAPH && allMatched() && tape.end(leaf) != formulaEnd;
  }

  /** Notes that the open paragraph's last line closed a maths block, which nothing underlines. */
  void endFormula() {
    formulaEnd = tape.end(leaf);
  }

  /** Returns whether the open leaf takes lines as they are, whatever they start with. */
  boolean takesAnyLine() {
    return leafKind == Kind.FENCED_CODE
        || leafKind == Kind.CUSTOM_RAW
        || leafKind == Kind.HTML_BLOCK
        || leafKind == Kind.METADATA;
  }

  /** Returns whether plain text would go on in the open containers, even if they didn't match. */
  boolean takesLazyText() {
    return leafKind == Kind.PARAGRAPH || (leafKind == Kind.QUOTE_TITLE && !allMatched());
  }

  /** Returns whether a blank line has just closed all that one can, however deep the stack is. */
  boolean ignoresBlankLine() {
    return blankBelow == 0 && leafKind == null;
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
    if (kind == Kind.FOOTNOTE) { // Another can follow it on this line, with no blank line between.
      blankBelow = NO_BLANK_LINE;
    }
    return push(kind, record);
  }

  /** Opens a block of the innermost container again, or for the first time, around its last. */
  void reopenAround(int record, int child) {
    containers[depth].forgetChildren();
    containers[depth].addChild(record);
    push(tape.kind(record), record).addChild(child);
  }

  private Container push(Kind kind, int record) {
    int nesting = containers[depth].nesting + (kind.isList() ? 0 : 1);
    if (nesting > maxNesting) {
      throw new LimitExceededException(Limit.NESTING, maxNesting, line.number());
    }
    matched = ++depth;
    if (depth == containers.length) {
      containers = Arrays.copyOf(containers, Capacity.after(depth));
    }
    if (containers[depth] == null) {
      containers[depth] = new Container();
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

  /** Adds a finished paragraph of one segment to the document, in which no block is open. */
  void addClosedParagraph(Chunk chunk, long start, long end) {
    if (!mayBeNextTerm(Kind.PARAGRAPH)) {
      unfinishedRecord = tape.size();
      unfinishedOffset = start;
    }
    int paragraph = tape.add(Kind.PARAGRAPH, start, end);
    tape.addSegment(Kind.SEGMENT, chunk, start, end);
    tape.close(paragraph);
    containers[0].addChild(paragraph);
  }

  /** Opens an empty leaf in place of the open paragraph's last line, which starts at an offset. */
  int takeLastLineFor(Kind kind, long lineStart) {
    if (tape.start(leaf) == lineStart) {
      tape.remove(leaf + 1, tape.size());
    } else {
      tape.dropLastLine(leaf, lineStart);
      leaf = addChild(kind, lineStart, lineStart);
    }
    changeLeaf(kind);
    return leaf;
  }

  void changeLeaf(Kind kind) {
    tape.setKind(leaf, kind);
    leafKind = kind;
  }

  /** Makes the open leaf reach the end of the current line. */
  void extendLeaf() {
    tape.setEnd(leaf, line.offset(line.end()));
  }

  /** Ends the open leaf with the current line, less its trailing spaces, as a leaf of some kind. */
  void closeLeafHere(Kind kind) {
    tape.setKind(leaf, kind);
    closeLeafAt(line.offset(line.trimmedEnd()));
  }

  void closeLeafAt(long end) {
    tape.setEnd(leaf, end);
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
    dropLeaf();
    return false;
  }

  /** Takes the open leaf off the tape. */
  void dropLeaf() {
    extendParent(leaf);
    tape.remove(leaf, tape.size());
    containers[depth].forgetChildren();
    leafKind = null;
  }

  /** Closes the leaf, and the containers that the current line doesn't continue. */
  void closeUnmatched() {
    closeLeaf();
    while (depth > matched) {
      complete(containers[depth--].record);
    }
  }

  /** Closes the container at a depth, which ends at an offset, and all that is in it. */
  void closeContainerAt(int containerDepth, long end) {
    tape.setEnd(containers[containerDepth].record, end);
    matched = containerDepth - 1;
    closeUnmatched();
  }

  void closeAll() {
    matched = 0;
    closeUnmatched();
    containers[0].forgetChildren();
  }

  /** Returns whether the last top-level block can still change; a paragraph may become a term. */
  boolean hasUnfinished() {
    return depth > 0
        || leafKind != null
        || (definitionLists && containers[0].lastChildIs(Kind.PARAGRAPH, tape));
  }

  /** Returns how many records belong to top-level blocks that can no longer change. */
  int finishedRecords() {
    return hasUnfinished() ? unfinishedRecord : tape.size();
  }

  /** Returns the offset of the line on which the unfinished block starts. */
  long unfinishedOffset() {
    return unfinishedOffset;
  }

  /** Says that this line reads differently without the open block, which so stays unfinished. */
  void markLineDependent() {
    dependentLine = line.startOffset();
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
    for (int i = 0; i <= depth; i++) {
      containers[i].shift(count);
    }
  }

  private int addChild(Kind kind, long start, long end) {
    Kind itsList =
        kind == Kind.ITEM ? Kind.LIST : kind == Kind.DETAILS ? Kind.DEFINITION_LIST : null;
    if (containers[matched].kind != itsList) {
      matched = parentDepth();
    }
    closeUnmatched();
    Container parent = containers[depth];
    if (depth > 0) {
      if (parent.hasContent && depth > blankBelow) {
        Looseness.blankLineIn(parent, containers[depth - 1], tape);
      }
    } else if (line.startOffset() != dependentLine && !mayBeNextTerm(kind)) {
      unfinishedRecord = tape.size();
      unfinishedOffset = Math.min(start, line.startOffset());
    }
    parent.addChild(tape.size());
    return tape.add(kind, start, end);
  }

  private boolean mayBeNextTerm(Kind kind) {
    return kind == Kind.PARAGRAPH && containers[0].lastChildIs(Kind.DEFINITION_LIST, tape);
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
