package io.pullmark.block;

import io.pullmark.options.Extension;
import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import io.pullmark.source.Window;
import org.jspecify.annotations.Nullable;

/**
 * Splits the source into lines and records their block structure on a {@link Tape}. It can stop
 * after any line, and start at any line on which a top-level block starts.
 */
public final class BlockScanner {
  /** How much is scanned in one go. Most documents fit, so their definitions are known at once. */
  private static final int BATCH_CHARS = 256 * 1024;

  /** Real documents have about one record per this many chars. */
  private static final int CHARS_PER_RECORD = 48;

  private static final int MIN_RECORDS = 8;

  private final Settings settings;
  private final QuoteKinds quoteKinds;

  /** A fork's lines will be scanned again, so the answers about its quotes must be kept. */
  private final boolean isFork;

  private final Tape tape;
  private final Line line = new Line();
  private final OpenBlocks blocks;
  private final LineScanner lines;
  private final CharFinder lineFeeds = new CharFinder('\n');
  private final CharFinder carriageReturns = new CharFinder('\r');
  private Window window;
  private long offset;
  private boolean done;

  /** Creates a scanner for the start of a source. It adds what it finds to the definitions. */
  public BlockScanner(Settings settings, Window window, Definitions definitions) {
    this(settings, window, definitions, null, Bookmark.START);
  }

  private BlockScanner(
      Settings settings,
      Window window,
      Definitions definitions,
      @Nullable BlockScanner parent,
      Bookmark bookmark) {
    this.settings = settings;
    this.isFork = parent != null;
    this.quoteKinds = parent != null ? parent.quoteKinds : new QuoteKinds(settings);
    BlockScanner resumed = bookmark.depth() > 0 ? parent : null;
    this.offset = resumed != null ? resumed.offset : parent != null ? parent.unfinishedOffset() : 0;
    int expectedChars = (int) Math.min(window.end() - offset, BATCH_CHARS);
    LeafText scratch = new LeafText(settings);
    this.window = window;

    this.tape =
        resumed != null
            ? bookmark.copyRecords(resumed.tape, resumed.tape.size())
            : new Tape(MIN_RECORDS + expectedChars / CHARS_PER_RECORD);
    this.blocks = new OpenBlocks(tape, line, new LinkDefinitions(scratch, definitions), settings);
    this.lines = new LineScanner(settings, line, blocks, scratch, definitions, quoteKinds);
    if (resumed != null) {
      blocks.resume(resumed.blocks, bookmark);
      lines.resume(resumed.lines);
    }
  }

  /** Goes to the start of another source, once this one {@link #isDone}. */
  public void restart(Window source) {
    window = source;
    offset = 0;
    done = false;
    blocks.reset();
    lines.reset();
    quoteKinds.forgetBefore(Long.MAX_VALUE);
  }

  /** Returns a scanner that starts at the first unfinished block, and doesn't move this one. */
  public BlockScanner fork(Definitions definitions) {
    return fork(definitions, Bookmark.START);
  }

  /**
   * Returns a scanner whose tape has only what comes after a bookmark. If that is within a block,
   * it goes on from where this one is, and otherwise it starts at the first unfinished block.
   */
  public BlockScanner fork(Definitions definitions, Bookmark bookmark) {
    return new BlockScanner(settings, window.fork(bookmark.offset()), definitions, this, bookmark);
  }

  /**
   * Returns the last place worth marking in the open blocks, or else the one that the search is
   * from.
   *
   * @param withinText whether it may stand between two lines of code or of a paragraph
   */
  public Bookmark lastSettledPlace(Bookmark from, boolean withinText) {
    boolean cuts = withinText && lines.openTrial() == null;
    return new SettledPlaces(blocks, from).find(cuts, settings.has(Extension.DEFINITION_LISTS));
  }

  /** Returns whether a fork has fallen behind, so that a new one would have less to do. */
  public boolean hasPassed(BlockScanner fork) {
    return window.end() > fork.window.end() || unfinishedOffset() > fork.offset;
  }

  public Window window() {
    return window;
  }

  /** Returns the kind of the leaf that the next line may continue, or null if there is none. */
  public @Nullable Kind openLeaf() {
    return blocks.leafKind();
  }

  public Tape tape() {
    return tape;
  }

  /** Returns the offset of the next line to scan. */
  public long offset() {
    return offset;
  }

  /** Returns whether the source has ended and every block is closed. */
  public boolean isDone() {
    return done;
  }

  /** Returns how many records at the start of the tape belong to finished top-level blocks. */
  public int finishedRecords() {
    return blocks.finishedRecords();
  }

  /** Takes the finished blocks off the tape, and lets go of their source. */
  public void dropFinished() {
    blocks.dropFinished();
    window.release(unfinishedOffset());
    if (!isFork) {
      quoteKinds.forgetBefore(unfinishedOffset());
    }
  }

  /** Scans all the lines that are in the window, and leaves the last blocks open. */
  public void scanAvailable() {
    while (offset < window.end()) {
      advance();
    }
  }

  public void scanToEnd() {
    while (!done) {
      advance();
    }
  }

  /**
   * Scans the rest of a preview: the line that hasn't ended, if it is shown, and the end. A last
   * line that looks like a table's header is held back. Returns the kind of the leaf that was open.
   */
  public @Nullable Kind guessEnd(@Nullable Chunk pendingLine) {
    // Neither a quote on half a line nor one in open front matter is sure enough to ask about.
    quoteKinds.setMuted(true);
    if (pendingLine != null) {
      window.add(pendingLine);
      scanAvailable();
    }
    Kind open = openLeaf();
    if (lines.openTrial() instanceof MathBlock) {
      lines.acceptMathBlock();
    } else if (settings.has(Extension.TABLES) && Tables.holdHeader(blocks)) {
      open = openLeaf();
    }
    scanToEnd();
    quoteKinds.setMuted(false);
    return open;
  }

  /** Scans some more lines, all from one chunk, or closes all blocks if there are no more. */
  public void advance() {
    Chunk chunk = window.chunkAt(offset);
    TrialBlock unclosed = lines.openTrial();
    if (chunk != null) {
      scanBatch(chunk);
    } else if (unclosed != null) {
      offset = lines.giveUp(unclosed);
    } else {
      blocks.closeAll();
      done = true;
    }
  }

  /** Returns the offset of the line on which the first unfinished block starts. */
  public long unfinishedOffset() {
    return blocks.hasUnfinished() ? blocks.unfinishedOffset() : offset;
  }

  private void scanBatch(Chunk chunk) {
    String text = chunk.text();
    int at = offset == 0 && text.startsWith("\uFEFF") ? 1 : chunk.index(offset);
    int limit = at + Math.min(text.length() - at, BATCH_CHARS);
    line.enter(chunk);
    while (at < limit) {
      int end = lineEnd(chunk, at);
      line.moveTo(at, end);
      lines.scanLine();
      TrialBlock trial = lines.openTrial();
      if (trial != null && trial.isRefused()) {
        offset = lines.giveUp(trial);
        return;
      }
      at = end + chunk.lineEndingLength(end);
      if (blocks.depth() == 0 && !chunk.hasCarriageReturn()) {
        at = lines.takePlainLines(at, limit);
      }
    }
    offset = chunk.start() + at;
  }

  private int lineEnd(Chunk chunk, int from) {
    if (chunk.hasCarriageReturn()) {
      return Math.min(lineFeeds.find(chunk, from), carriageReturns.find(chunk, from));
    }
    // A third of all lines are empty, and for those starting a search costs more than a look.
    int end = chunk.text().charAt(from) == '\n' ? from : chunk.text().indexOf('\n', from);
    return end < 0 ? chunk.text().length() : end;
  }
}
