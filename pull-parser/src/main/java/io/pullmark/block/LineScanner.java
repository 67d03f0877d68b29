package io.pullmark.block;

import static io.pullmark.block.Started.NOTHING;

import io.pullmark.options.Extension;
import io.pullmark.source.BlockSyntaxes;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import io.pullmark.text.MathSyntax;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What happens to one line: it continues some of the open containers, then continues the open leaf
 * or starts new blocks, and what is left of it is paragraph text. The order in which constructs are
 * tried is all here. An extension is asked only about lines that start with its char.
 */
final class LineScanner {
  private final Settings settings;
  private final Line line;
  private final OpenBlocks blocks;
  private final Definitions definitions;
  private final QuoteKinds quoteKinds;
  private final ThematicBreaks thematicBreaks = new ThematicBreaks();
  private final FencedCode fencedCode;
  private final HtmlBlocks htmlBlocks;
  private final @Nullable CustomBlocks customBlocks;
  private final @Nullable MathBlocks mathBlocks;
  private final boolean thinkBlocks;

  private final PlainLines plainLines;
  private @Nullable FrontMatter frontMatter;
  private @Nullable MathBlock mathBlock;

  LineScanner(
      Settings settings,
      Line line,
      OpenBlocks blocks,
      LeafText scratch,
      Definitions definitions,
      QuoteKinds quoteKinds) {
    this.settings = settings;
    this.line = line;
    this.blocks = blocks;
    this.definitions = definitions;
    this.quoteKinds = quoteKinds;
    this.fencedCode = new FencedCode(scratch);
    this.htmlBlocks = new HtmlBlocks(scratch);
    BlockSyntaxes syntaxes = settings.blockSyntaxes();
    MathSyntax mathSyntax = settings.mathSyntax();
    this.customBlocks = syntaxes == BlockSyntaxes.NONE ? null : new CustomBlocks(syntaxes);
    this.mathBlocks = mathSyntax == null ? null : new MathBlocks(mathSyntax);
    this.thinkBlocks = settings.has(Extension.THINK_BLOCKS);
    this.plainLines = new PlainLines(line, blocks, fencedCode, htmlBlocks, syntaxes);
  }

  /** Forgets what is known about offsets of the last document. */
  void reset() {
    thematicBreaks.reset();
    frontMatter = null;
    mathBlock = null;
    if (mathBlocks != null) {
      mathBlocks.reset();
    }
  }

  /** Goes on with the leaf that another has open, which is no front matter. */
  void resume(LineScanner other) {
    fencedCode.resume(other.fencedCode);
    htmlBlocks.resume(other.htmlBlocks);
    if (customBlocks != null && other.customBlocks != null) {
      customBlocks.resume(other.customBlocks);
    }
    mathBlock = other.mathBlock == null ? null : new MathBlock(other.mathBlock);
  }

  void scanLine() {
    if (thinkBlocks && (mathBlock == null || ThinkBlocks.isOpen(blocks))) {
      ThinkBlocks.scanLine(line, blocks, this);
    } else {
      scanBlocks();
    }
  }

  /** Scans the line, or the part of it that the tags of a think block leave. */
  void scanBlocks() {
    if (line.isBlank() && blocks.ignoresBlankLine()) {
      return;
    }
    matchContainers();
    boolean blank = line.isBlank();
    if (blocks.allMatched() && blocks.leafKind() == Kind.FENCED_CODE) {
      fencedCode.takeLine(line, blocks);
      blank = false; // It is code, and parts no blocks.
    } else if (mathBlock != null || (blocks.allMatched() && blocks.leafKind() == Kind.CUSTOM_RAW)) {
      takeUnbreakableLine();
      blank = false;
    } else if (!closeFence() && !continueLeaf()) {
      if (blank) {
        blocks.closeUnmatched();
      } else {
        startBlocks();
      }
    }
    blocks.endLine(blank);
  }

  /** As {@link PlainLines#take}. */
  int takePlainLines(int from, int limit) {
    return mathBlock == null ? plainLines.take(from, limit) : from;
  }

  /** Returns the metadata or maths block that is still open, if there is one. */
  @Nullable TrialBlock openTrial() {
    return blocks.leafKind() == Kind.METADATA ? frontMatter : mathBlock;
  }

  /** Gives the open trial up, and returns the offset of the first line to scan again. */
  long giveUp(TrialBlock trial) {
    mathBlock = null;
    return trial.giveUp(blocks);
  }

  /** Refuses the open maths block, and returns whether there is one. */
  boolean refuseMathBlock() {
    if (mathBlock != null) {
      mathBlock.refuse();
    }
    return mathBlock != null;
  }

  /** Lets the open maths block count without its closer, as in a preview. */
  void acceptMathBlock() {
    mathBlock = null;
  }

  private void takeUnbreakableLine() {
    if (mathBlock == null) {
      Objects.requireNonNull(customBlocks).takeRawLine(line, blocks);
    } else if (mathBlock.takeLine(line, blocks)) {
      mathBlock = null;
      blocks.endFormula();
    }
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
      case ITEM, DETAILS -> ListItems.tryContinue(line, container);
      case FOOTNOTE ->
          settings.has(Extension.OLD_FOOTNOTES)
              ? Footnotes.continuesInOldStyle(line, blocks)
              : Footnotes.tryContinue(line);
      case CUSTOM_INDENTED -> CustomBlocks.tryContinueIndented(line, container);
      default -> true; // A list ends when another block opens in it, and a fence at its closer.
    };
  }

  private boolean closeFence() {
    boolean colons = line.first() == ':' && settings.has(Extension.CONTAINERS);
    if ((!colons && customBlocks == null)
        || (blocks.allMatched()
            && blocks.leafKind() == Kind.HTML_BLOCK
            && htmlBlocks.hasEndMarker())) {
      return false;
    }
    return (customBlocks != null && CustomBlocks.tryClose(line, blocks))
        || (colons && ColonFences.tryClose(line, blocks));
  }

  private boolean continueLeaf() {
    Kind leaf = blocks.leafKind();
    if (leaf == null || leaf == Kind.PARAGRAPH || !blocks.allMatched()) {
      return false;
    }
    return switch (leaf) {
      case HTML_BLOCK -> htmlBlocks.tryContinue(line, blocks);
      case INDENTED_CODE -> IndentedCode.tryContinue(line, blocks);
      case METADATA -> {
        Objects.requireNonNull(frontMatter).takeLine(line, blocks);
        yield true;
      }
      default -> false;
    };
  }

  private void startBlocks() {
    Started started;
    do {
      started = line.isIndented() ? IndentedCode.tryStart(line, blocks) : startCustomOrBuiltIn();
    } while (started == Started.CONTAINER && !line.isBlank());
    if (started != NOTHING) {
      return;
    } else if (mathBlocks != null) {
      mathBlock = mathBlocks.tryOpen(line, blocks);
    }
    if (mathBlock != null) {
      Paragraphs.addOpenerOfBlock(line, blocks);
    } else if (blocks.leafKind() != Kind.TABLE || !Tables.tryContinue(line, blocks)) {
      Paragraphs.addLine(line, blocks);
    }
  }

  private Started startCustomOrBuiltIn() {
    Started started = customBlocks == null ? NOTHING : customBlocks.tryStart(line, blocks);
    return started == NOTHING ? startBlock() : started;
  }

  private Started startBlock() {
    return switch (line.first()) {
      case '>' -> startQuote();
      case '#' -> Headings.tryAtx(line, blocks, settings.has(Extension.HEADING_ATTRIBUTES));
      case '`', '~' -> fencedCode.tryStart(line, blocks);
      case '<' -> htmlBlocks.tryStart(line, blocks);
      case '=' -> Headings.trySetext(line, blocks);
      case '_' -> thematicBreaks.tryStart(line, blocks);
      case '-' -> startAtHyphen();
      case '*' -> startBreakOrItem(blocks.inParagraph());
      case '+' ->
          startFrontMatter(Extension.PLUS_METADATA)
              ? Started.LEAF
              : ListItems.tryBullet(line, blocks, blocks.inParagraph());
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> ListItems.tryNumbered(line, blocks);
      case '[' -> settings.hasFootnotes() ? Footnotes.tryStart(line, blocks, definitions) : NOTHING;
      case '|' -> startTable();
      case ':' -> startAtColon();
      default -> NOTHING;
    };
  }

  private Started startQuote() {
    BlockQuotes.start(line, blocks);
    boolean marked =
        settings.has(Extension.BLOCK_QUOTE_KINDS) && QuoteMarkers.tryTake(line, blocks, quoteKinds);
    return marked ? Started.LEAF : Started.CONTAINER;
  }

  private Started startAtHyphen() {
    // Asked first, since looking for an underline can take a paragraph of definitions away.
    boolean inParagraph = blocks.inParagraph();
    if (startFrontMatter(Extension.YAML_METADATA)
        || startTable() != NOTHING
        || Headings.trySetext(line, blocks) != NOTHING) {
      return Started.LEAF;
    }
    return startBreakOrItem(inParagraph);
  }

  private Started startBreakOrItem(boolean inParagraph) {
    Started started = thematicBreaks.tryStart(line, blocks);
    return started == NOTHING ? ListItems.tryBullet(line, blocks, inParagraph) : started;
  }

  private Started startAtColon() {
    Started started = startTable();
    if (started == NOTHING && settings.has(Extension.CONTAINERS)) {
      started = ColonFences.tryStart(line, blocks);
    }
    if (started == NOTHING && settings.has(Extension.DEFINITION_LISTS)) {
      started = DefinitionLists.tryStart(line, blocks);
    }
    return started;
  }

  private Started startTable() {
    return settings.has(Extension.TABLES)
        ? Tables.tryStart(line, blocks, settings.mathSyntax())
        : NOTHING;
  }

  private boolean startFrontMatter(Extension extension) {
    boolean atStart = settings.has(Extension.FRONT_MATTER) && line.isFirst();
    if (!(atStart || settings.has(extension)) || !FrontMatter.startsAt(line, blocks)) {
      return false;
    }
    frontMatter = FrontMatter.open(line, blocks, atStart);
    return true;
  }
}
