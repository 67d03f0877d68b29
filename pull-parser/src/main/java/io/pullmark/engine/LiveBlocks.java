package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Bookmark;
import io.pullmark.block.Definitions;
import io.pullmark.block.Tape;
import io.pullmark.event.Event;
import io.pullmark.source.Chunk;
import io.pullmark.source.LineBuffer;
import io.pullmark.source.Settings;
import io.pullmark.source.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The top-level blocks of a text that is still arriving: the finished ones, then those of the
 * preview. Appending only scans whole lines, once each. Events are made by {@link #refresh}.
 */
public final class LiveBlocks {
  private static final class Finished {
    /** Kept for as long as a definition could change the block. */
    @Nullable Tape tape;

    List<Event> events = List.of();

    /** What it counts for against the expansion limit. */
    long expansion;
  }

  private final Settings settings;
  private final LineBuffer buffer = new LineBuffer();
  private final BlockScanner scanner;
  private final LiveDefinitions definitions;
  private final Expansion expansion;
  private final ExcerptEmitter emitter;

  private final List<Finished> finished = new ArrayList<>();
  private final List<List<Event>> open = new ArrayList<>();
  private boolean upToDate = true;

  /** The events of the open blocks up to a bookmark, which needn't be made for each preview. */
  private final List<Event> settledEvents = new ArrayList<>();

  private final Set<String> keysOfSettledEvents = new HashSet<>();
  private Bookmark bookmark = Bookmark.START;

  /** The finished blocks whose events have to be made, for the first time or again. */
  private final NavigableSet<Integer> stale = new TreeSet<>();

  /** By key, the finished blocks that asked for a label and got no lasting answer. */
  private final Map<String, Set<Integer>> waiting = new HashMap<>();

  public LiveBlocks(Dialect dialect) {
    Definitions settled = new Definitions();
    this.settings = dialect.settings();
    this.scanner = new BlockScanner(settings, new Window(), settled);
    this.definitions = new LiveDefinitions(settled);
    this.expansion = new Expansion(settings);
    this.emitter = new ExcerptEmitter(dialect, definitions, expansion);
  }

  public void append(String text) {
    upToDate &= text.isEmpty();
    buffer.append(text);
    scan(buffer.takeLines());
  }

  public void finish() {
    upToDate = false;
    scan(buffer.takeRest());
    scanner.scanToEnd();
    collectFinished();
    definitions.finish();
  }

  public int size() {
    return finished.size() + open.size();
  }

  /** Returns how many blocks are finished. They come before the open ones. */
  public int finishedCount() {
    return finished.size();
  }

  public List<Event> events(int block) {
    return block < finished.size() ? finished.get(block).events : open.get(block - finished.size());
  }

  /** Brings all events up to date, and tells of each finished block whose events were made. */
  public void refresh(IntConsumer remade) {
    if (upToDate) {
      return;
    }
    if (bookmark.isOutdated(scanner.tape())) {
      forgetSettledEvents();
    }
    // With spans, the start of an open block changes as the block grows.
    Bookmark next = settings.spans() ? bookmark : scanner.lastSettledPlace(bookmark, false);
    Preview preview = Preview.scan(settings, scanner, buffer, next);
    if (preview.outdatesBookmark()) {
      forgetSettledEvents();
      next = bookmark;
      preview = Preview.scan(settings, scanner, buffer, next);
    }
    for (String key : definitions.update(preview.definitions(), scanner.offset())) {
      if (keysOfSettledEvents.contains(key)) {
        forgetSettledEvents();
      }
      Set<Integer> blocks = waiting.remove(key);
      if (blocks != null) {
        stale.addAll(blocks);
      }
    }
    for (int block : stale) {
      remake(block);
      remade.accept(block);
    }
    stale.clear();
    emitPreview(preview, next);
    upToDate = true;
  }

  private void scan(@Nullable Chunk lines) {
    if (lines != null) {
      scanner.window().add(lines);
      scanner.scanAvailable();
      collectFinished();
    }
  }

  private void collectFinished() {
    Tape tape = scanner.tape();
    for (int record = 0; record < scanner.finishedRecords(); record = tape.after(record)) {
      Finished block = new Finished();
      block.tape = tape.copyOf(record);
      stale.add(finished.size());
      finished.add(block);
    }
    if (scanner.finishedRecords() > 0) {
      forgetSettledEvents();
    }
    scanner.dropFinished();
  }

  private void remake(int index) {
    Finished block = finished.get(index);
    if (block.tape == null) {
      return;
    }
    expansion.refund(block.expansion);
    long before = expansion.added();
    block.events = List.copyOf(emitter.whole(block.tape));
    block.expansion = expansion.added() - before;
    List<String> unsettled = definitions.takeUnsettledKeys();
    if (unsettled.isEmpty() || definitions.isFinished()) {
      block.tape = null;
    } else {
      unsettled.forEach(key -> waiting.computeIfAbsent(key, unused -> new HashSet<>()).add(index));
    }
  }

  private void forgetSettledEvents() {
    bookmark = Bookmark.START;
    settledEvents.clear();
    keysOfSettledEvents.clear();
  }

  private void emitPreview(Preview preview, Bookmark next) {
    if (next != bookmark) {
      long before = expansion.added();
      settledEvents.addAll(emitter.between(bookmark, next, scanner.tape()));
      expansion.refund(expansion.added() - before);
      keysOfSettledEvents.addAll(definitions.takeUnsettledKeys());
      bookmark = next;
    }
    List<Event> events = new ArrayList<>(settledEvents);
    events.addAll(emitter.rest(preview, next));
    definitions.takeUnsettledKeys();
    open.clear();
    int start = 0;
    int depth = 0;
    for (int at = 0; at < events.size(); at++) {
      Event event = events.get(at);
      depth += event instanceof Event.Start ? 1 : event instanceof Event.End ? -1 : 0;
      if (depth == 0) {
        open.add(List.copyOf(events.subList(start, at + 1)));
        start = at + 1;
      }
    }
  }
}
