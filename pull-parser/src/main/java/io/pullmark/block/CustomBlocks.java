package io.pullmark.block;

import io.pullmark.options.BlockStart;
import io.pullmark.source.BlockSyntaxes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The blocks that a {@code BlockSyntax} starts. It is shown copies of lines, and nothing else. */
final class CustomBlocks {
  private final BlockSyntaxes syntaxes;

  /** The start of the open raw block, and the indentation of its first line. */
  private @Nullable BlockStart raw;

  private int rawIndent;

  CustomBlocks(BlockSyntaxes syntaxes) {
    this.syntaxes = syntaxes;
  }

  /** Goes on with the raw block that another has open. */
  void resume(CustomBlocks other) {
    raw = other.raw;
    rawIndent = other.rawIndent;
  }

  Started tryStart(Line line, OpenBlocks blocks) {
    BlockStart start =
        syntaxes.triggers().indexOf(line.first()) < 0 ? null : syntaxes.open(line.trimmedRest());
    if (start == null) {
      return Started.NOTHING;
    }
    switch (start.body()) {
      case NONE -> addPart(start, line, blocks, true);
      case RAW -> {
        raw = start;
        rawIndent = line.indent();
        blocks.tape().setTag(blocks.openLeaf(Kind.CUSTOM_RAW, line.content()), start.tag());
      }
      case MARKDOWN -> openContainer(Kind.CUSTOM_FENCE, start, line, blocks);
      case INDENTED -> openContainer(Kind.CUSTOM_INDENTED, start, line, blocks);
    }
    return Started.LEAF;
  }

  /** Takes the line, as raw content or as the closing line. */
  void takeRawLine(Line line, OpenBlocks blocks) {
    if (Objects.requireNonNull(raw).isClosedBy(line.trimmedRest())) {
      blocks.closeLeafHere(Kind.CUSTOM_RAW);
    } else {
      line.skipIndent(rawIndent);
      line.addVerbatimTo(blocks.tape());
      blocks.extendLeaf();
    }
  }

  /** The body may be indented as far again as the first line was, or not. */
  static boolean tryContinueIndented(Line line, Container container) {
    int columns = Objects.requireNonNull(container.start).indent();
    if (!line.isBlank() && line.indent() < columns) {
      return false;
    }
    line.skipIndent((int) Math.min((long) container.indent + columns, Integer.MAX_VALUE / 2));
    return true;
  }

  /** Closes the innermost block that the line can: it doesn't reach out of a quote or item. */
  static boolean tryClose(Line line, OpenBlocks blocks) {
    String rest = null;
    for (int depth = blocks.parentDepth();
        !line.isIndented() && blocks.container(depth).kind.endsAtClosingLine();
        depth--) {
      Container container = blocks.container(depth);
      rest = rest == null ? line.trimmedRest() : rest;
      if (container.start != null && container.start.isClosedBy(rest)) {
        blocks.closeContainerAt(depth, line.offset(line.trimmedEnd()));
        return true;
      }
    }
    return false;
  }

  private static void openContainer(Kind kind, BlockStart start, Line line, OpenBlocks blocks) {
    Container container =
        blocks.openContainer(kind, line.contentOffset(), line.offset(line.trimmedEnd()));
    container.start = start;
    container.indent = line.indent();
    blocks.tape().setTag(container.record, start.tag());
    addPart(start, line, blocks, false);
  }

  /** Adds the leaf for a part of the line, if there is one. Its span is the line or that part. */
  private static void addPart(BlockStart start, Line line, OpenBlocks blocks, boolean wholeLine) {
    BlockStart.Part part = start.part().orElse(null);
    if (part == null) {
      return;
    }
    int length = line.trimmedEnd() - line.content();
    if (part.start() < 0 || part.end() < part.start() || part.end() > length) {
      throw new IllegalStateException(
          String.format(
              "line %s: the block syntax for '%s' returned the range %s..%s, which is not within 0..%s",
              line.number(), line.first(), part.start(), part.end(), length));
    }
    int end = line.content() + part.end();
    int from = Math.min(line.skipSpacesAndTabs(line.content() + part.start()), end);
    int to = line.trimmedEnd(from, end);
    Tape tape = blocks.tape();
    int leaf = blocks.openLeaf(Kind.CUSTOM_LINE, wholeLine ? line.content() : from);
    tape.setTag(leaf, part.tag());
    tape.setEnd(leaf, line.offset(wholeLine ? line.trimmedEnd() : to));
    if (from < to) {
      tape.addSegment(Kind.SEGMENT, line.chunk(), line.offset(from), line.offset(to));
    }
    blocks.closeLeaf();
  }
}
