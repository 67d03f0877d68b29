package io.pullmark.block;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Tag;
import io.pullmark.event.Thinking;
import java.util.Objects;

/**
 * A language model's reasoning, at the top level. Models put the two tags anywhere in a line, so a
 * line is cut at them and each part is scanned as a line of its own.
 */
final class ThinkBlocks {
  private static final String OPENER = "<think>";
  private static final String CLOSER = "</think>";
  private static final Tag THINKING = new Thinking();

  private ThinkBlocks() {}

  static void scanLine(Line line, OpenBlocks blocks, LineScanner scanner) {
    int end = line.end();
    do {
      if (!isOpen(blocks) && !tryOpen(line, blocks)) {
        scanner.scanBlocks();
        return;
      }
      int closer = findCloser(line, blocks);
      line.cutAt(closer == NO_MATCH ? end : closer);
      if (!line.isBlank() || (closer == NO_MATCH && line.isAtStart())) {
        scanner.scanBlocks();
      }
      if (closer == NO_MATCH || scanner.refuseMathBlock()) {
        return;
      }
      blocks.closeContainerAt(1, line.offset(closer + CLOSER.length()));
      blocks.endLine(false);
      line.cutAt(end);
      line.skipTo(closer + CLOSER.length());
      blocks.markLineDependent();
    } while (!line.isBlank());
  }

  static boolean isOpen(OpenBlocks blocks) {
    return blocks.depth() > 0 && blocks.container(1).kind == Kind.THINKING;
  }

  private static boolean tryOpen(Line line, OpenBlocks blocks) {
    if (line.first() != '<' || !line.startsWith(OPENER)) {
      return false;
    }
    boolean atTop = !line.isIndented() && isAtTopLevel(line, blocks);
    if (atTop) {
      long start = line.contentOffset();
      blocks.setMatched(0);
      int record = blocks.openContainer(Kind.THINKING, start, start + OPENER.length()).record;
      blocks.tape().setTag(record, THINKING);
      blocks.endLine(false);
      line.skipTo(line.content() + OPENER.length());
    }
    return atTop;
  }

  /** Returns whether a line with no marker and less indentation than code leaves all containers. */
  private static boolean isAtTopLevel(Line line, OpenBlocks blocks) {
    if (blocks.depth() == 0) {
      return !blocks.takesAnyLine();
    }
    Container outermost = blocks.container(1);
    return switch (outermost.kind) {
      case COLON_FENCE, CUSTOM_FENCE -> false;
      case LIST, DEFINITION_LIST ->
          blocks.depth() == 1 || line.indent() < blocks.container(2).indent;
      case CUSTOM_INDENTED -> line.indent() < Objects.requireNonNull(outermost.start).indent();
      default -> true;
    };
  }

  /** In code, the tag counts only alone on its line, where it ends a fence that was left open. */
  private static int findCloser(Line line, OpenBlocks blocks) {
    if (blocks.leafKind() == Kind.FENCED_CODE) {
      boolean alone = line.indent() == 0 && line.trimmedRest().equals(CLOSER);
      return alone ? line.content() : NO_MATCH;
    }
    for (int at = line.content(); at < line.end(); at++) {
      char c = line.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '`' && line.charAt(at + 1) != '`') {
        at = codeEnd(line, at);
      } else if (c == '<' && line.text().startsWith(CLOSER, at)) {
        return at;
      }
    }
    return NO_MATCH;
  }

  /**
   * Returns the end of the next run of backticks. Only the line's last run can fail to find one.
   */
  private static int codeEnd(Line line, int opener) {
    for (int at = opener + 1; at < line.end(); at++) {
      if (line.charAt(at) == '`' && line.charAt(at + 1) != '`') {
        return at;
      }
    }
    return opener;
  }
}
