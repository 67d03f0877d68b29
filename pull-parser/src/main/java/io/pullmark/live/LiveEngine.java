package io.pullmark.live;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Bookmark;
import io.pullmark.block.Definitions;
import io.pullmark.block.Kind;
import io.pullmark.block.Tape;
import io.pullmark.engine.Expansion;
import io.pullmark.engine.ParserSetup;
import io.pullmark.event.Event;
import io.pullmark.source.Chunk;
import io.pullmark.source.LineBuffer;
import io.pullmark.source.Settings;
import io.pullmark.source.Window;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves a bookmark through a text as it arrives, and emits what the bookmark passes once. Appending
 * only scans whole lines, once each. Events are made by {@link #step}.
 */
public final class LiveEngine {
  /** Between what the bookmark may stand. */
  public enum Grain {
    TOP_LEVEL_BLOCKS,
    INNER_BLOCKS,
    LINES
  }

  /**
   * What has changed since the last step.
   *
   * @param outdated whether events that settled earlier would now come out differently
   * @param unsettledChars about how many chars were parsed for the preview
   * @param changedKeys the keys of the labels whose answers have changed
   */
  public record Step(
      List<Event> settled,
      List<Event> preview,
      boolean outdated,
      long unsettledChars,
      List<String> changedKeys) {}

  private final Settings settings;
  private final Grain grain;
  private final LineBuffer buffer = new LineBuffer();
  private final BlockScanner scanner;
  final LiveDefinitions definitions;
  final Expansion expansion;
  final ExcerptEmitter emitter;
  private Bookmark bookmark = Bookmark.START;
  private long length;

  /** The keys that settled events asked for, and got no lasting answer to. */
  private final Set<String> awaitedKeys = new HashSet<>();

  /** What the settled events count for against the expansion limit. */
  private long settledExpansion;

  private boolean outdated;

  public LiveEngine(ParserSetup setup, Grain grain) {
    Definitions settled = new Definitions();
    this.settings = setup.settings();
    this.grain = grain;
    this.scanner = new BlockScanner(settings, new Window(), settled);
    this.definitions = new LiveDefinitions(settled);
    this.expansion = new Expansion(settings);
    this.emitter = new ExcerptEmitter(setup, definitions, expansion);
  }

  public void append(String text) {
    length += text.length();
    buffer.append(text);
    scan(buffer.takeLines());
  }

  void finish() {
    scan(buffer.takeRest());
    scanner.scanToEnd();
    definitions.finish();
  }

  public Step step() {
    int finished = scanner.finishedRecords();
    Bookmark from = bookmark;
    Bookmark least = finished > 0 ? Bookmark.at(finished) : from;
    Bookmark to =
        grain == Grain.TOP_LEVEL_BLOCKS
            ? least
            : scanner.lastSettledPlace(least, grain == Grain.LINES);
    Preview preview = Preview.scan(settings, scanner, buffer, to);
    if (preview.outdatesBookmark() && to != least) { // The line that hasn't ended loosens a list.
      to = least;
      preview = Preview.scan(settings, scanner, buffer, to);
    }
    // Markup may have run on past the place at which a paragraph was parted.
    boolean endsPartedParagraph = from.innermost() == Kind.PARAGRAPH && !to.sharesLeafWith(from);
    outdated |=
        preview.outdatesBookmark() || from.isOutdated(scanner.tape()) || endsPartedParagraph;
    List<String> changedKeys = definitions.update(preview.definitions(), scanner.offset());
    for (String key : changedKeys) {
      outdated |= awaitedKeys.contains(key);
    }
    List<Event> settled = to == from ? List.of() : settle(from, to);
    List<Event> rest = emitter.rest(preview, to);
    definitions.takeUnsettledKeys();
    scanner.dropFinished();
    bookmark = finished > 0 ? to.shift(finished) : to;
    long unsettledChars = length - Math.max(to.offset(), scanner.unfinishedOffset());
    return new Step(settled, rest, outdated, unsettledChars, changedKeys);
  }

  /** Takes the finished top-level blocks, which no step will then emit. */
  List<Tape> takeFinished() {
    List<Tape> blocks = new ArrayList<>();
    Tape tape = scanner.tape();
    for (int record = 0; record < scanner.finishedRecords(); record = tape.after(record)) {
      blocks.add(tape.copyOf(record));
    }
    scanner.dropFinished();
    return blocks;
  }

  /** Makes the next step start again at the first block that is still on the tape. */
  void rewind() {
    bookmark = Bookmark.START;
    awaitedKeys.clear();
    expansion.refund(settledExpansion);
    settledExpansion = 0;
    outdated = false;
  }

  private void scan(@Nullable Chunk lines) {
    if (lines != null) {
      scanner.window().add(lines);
      scanner.scanAvailable();
    }
  }

  private List<Event> settle(Bookmark from, Bookmark to) {
    long before = expansion.added();
    List<Event> events = emitter.between(from, to, scanner.tape());
    settledExpansion += expansion.added() - before;
    awaitedKeys.addAll(definitions.takeUnsettledKeys());
    return events;
  }
}
