package io.pullmark.block;

import io.pullmark.source.LeafText;

/**
 * What happens to one line: it continues some of the open containers, then continues the open leaf
 * or starts new blocks, and what is left of it is paragraph text.
 */
final class LineScanner {
  private final Line line;
  private final OpenBlocks blocks;
  private final ThematicBreaks thematicBreaks = new ThematicBreaks();
  private final FencedCode fencedCode;
  private final HtmlBlocks htmlBlocks;

  LineScanner(Line line, OpenBlocks blocks, LeafText scratch) {
    this.line = line;
    this.blocks = blocks;
    this.fencedCode = new FencedCode(scratch);
    this.htmlBlocks = new HtmlBlocks(scratch);
  }

  void scanLine() {
    matchContainers();
    boolean blank = line.isBlank();
    if (blocks.allMatched() && blocks.leafKind() == Kind.FENCED_CODE) {
      fencedCode.takeLine(line, blocks);
      blank = false; // It is code, and parts no blocks.
    } else if (!blocks.allMatched() || !continueLeaf()) {
      if (blank) {
        blocks.closeUnmatched();
      } else {
        startBlocks();
      }
    }
    blocks.endLine(blank);
  }

  private void matchContainers() {
    int matched = 0;
    while (matched < blocks.depth() && continues(blocks.container(matched + 1))) {
      matched++;
    }
    blocks.setMatched(matched);
  }

  private boolean continues(Container container) {
    return switch (container.kind) {
      case BLOCK_QUOTE -> BlockQuotes.tryContinue(line, container, blocks.tape());
      case ITEM -> ListItems.tryContinue(line, container);
      default -> true; // A list goes on until a block that isn't its item opens in it.
    };
  }

  private boolean continueLeaf() {
    Kind leaf = blocks.leafKind();
    if (leaf == Kind.HTML_BLOCK) {
      return htmlBlocks.tryContinue(line, blocks);
    }
    return leaf == Kind.INDENTED_CODE && IndentedCode.tryContinue(line, blocks);
  }

  private void startBlocks() {
    Started started;
    do {
      started = line.isIndented() ? IndentedCode.tryStart(line, blocks) : startBlock();
    } while (started == Started.CONTAINER && !line.isBlank());
    if (started == Started.NOTHING) {
      Paragraphs.addLine(line, blocks);
    }
  }

  private Started startBlock() {
    return switch (line.first()) {
      case '>' -> BlockQuotes.start(line, blocks);
      case '#' -> Headings.tryAtx(line, blocks);
      case '`', '~' -> fencedCode.tryStart(line, blocks);
      case '<' -> htmlBlocks.tryStart(line, blocks);
      case '=' -> Headings.trySetext(line, blocks);
      case '_' -> thematicBreaks.tryStart(line, blocks);
      case '-', '*', '+' -> startAtBullet();
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> ListItems.tryNumbered(line, blocks);
      default -> Started.NOTHING;
    };
  }

  /** An underline comes before a thematic break, and that before a list item. */
  private Started startAtBullet() {
    // Asked first, since looking for an underline can take a paragraph of definitions away.
    boolean inParagraph = blocks.inParagraph();
    Started started = line.first() == '-' ? Headings.trySetext(line, blocks) : Started.NOTHING;
    if (started == Started.NOTHING && line.first() != '+') {
      started = thematicBreaks.tryStart(line, blocks);
    }
    return started == Started.NOTHING ? ListItems.tryBullet(line, blocks, inParagraph) : started;
  }
}
