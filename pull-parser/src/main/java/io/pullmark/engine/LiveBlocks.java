package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Definitions;
import io.pullmark.block.Tape;
import io.pullmark.event.Event;
import io.pullmark.inline.EventQueue;
import io.pullmark.inline.Outlet;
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
  private final EventQueue queue = new EventQueue();
  private final Emitter emitter;

  private final List<Finished> finished = new ArrayList<>();
  private final List<List<Event>> open = new ArrayList<>();
  private boolean upToDate = true;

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
    this.emitter = new Emitter(dialect, definitions, expansion, new Outlet(queue));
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
    Preview preview = Preview.scan(settings, scanner, buffer);
    for (String key : definitions.update(preview.definitions(), scanner.offset())) {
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
    emitPreview(preview);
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
    scanner.dropFinished();
  }

  private void remake(int index) {
    Finished block = finished.get(index);
    if (block.tape == null) {
      return;
    }
    expansion.refund(block.expansion);
    long before = expansion.added();
    block.events = emit(block.tape, 0, null);
    block.expansion = expansion.added() - before;
    List<String> unsettled = definitions.takeUnsettledKeys();
    if (unsettled.isEmpty() || definitions.isFinished()) {
      block.tape = null;
    } else {
      unsettled.forEach(key -> waiting.computeIfAbsent(key, unused -> new HashSet<>()).add(index));
    }
  }

  private void emitPreview(Preview preview) {
    long before = expansion.added();
    Tape tape = preview.tape();
    open.clear();
    for (int record = 0; record < tape.size(); record = tape.after(record)) {
      List<Event> events = emit(tape, record, preview);
      if (!events.isEmpty()) {
        open.add(events);
      }
    }
    expansion.refund(expansion.added() - before);
    definitions.takeUnsettledKeys();
  }

  private List<Event> emit(Tape tape, int block, @Nullable Preview preview) {
    queue.clear();
    for (int record = block; record < tape.after(block); ) {
      record = emitter.emit(tape, record, preview == null ? Ending.FINAL : preview.ending(record));
    }
    return queue.toList();
  }
}
