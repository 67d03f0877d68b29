package io.pullmark.live;

import io.pullmark.block.Tape;
import io.pullmark.engine.ParserSetup;
import io.pullmark.event.Event;
import io.pullmark.live.LiveEngine.Grain;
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
 * preview. Events are made by {@link #refresh}.
 */
public final class LiveBlocks {
  private static final class Finished {
    /** Kept for as long as a definition could change the block. */
    @Nullable Tape tape;

    List<Event> events = List.of();

    /** What it counts for against the expansion limit. */
    long expansion;
  }

  private final LiveEngine engine;
  private final List<Finished> finished = new ArrayList<>();
  private final List<List<Event>> open = new ArrayList<>();
  private boolean upToDate = true;

  /** The events of the open blocks up to a bookmark, which needn't be made for each preview. */
  private final List<Event> settledEvents = new ArrayList<>();

  /** The finished blocks whose events have to be made, for the first time or again. */
  private final NavigableSet<Integer> stale = new TreeSet<>();

  /** By key, the finished blocks that asked for a label and got no lasting answer. */
  private final Map<String, Set<Integer>> waiting = new HashMap<>();

  public LiveBlocks(ParserSetup setup) {
    // With spans, the start of an open block changes as the block grows.
    this.engine =
        new LiveEngine(
            setup, setup.settings().spans() ? Grain.TOP_LEVEL_BLOCKS : Grain.INNER_BLOCKS);
  }

  public void append(String text) {
    upToDate &= text.isEmpty();
    engine.append(text);
  }

  public void finish() {
    upToDate = false;
    engine.finish();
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
    collectFinished();
    LiveEngine.Step step = step();
    if (step.outdated()) {
      rewind();
      step = step();
    }
    for (int block : stale) {
      remake(block);
      remade.accept(block);
    }
    stale.clear();
    settledEvents.addAll(step.settled());
    partIntoBlocks(step.preview());
    upToDate = true;
  }

  private void collectFinished() {
    List<Tape> tapes = engine.takeFinished();
    for (Tape tape : tapes) {
      Finished block = new Finished();
      block.tape = tape;
      stale.add(finished.size());
      finished.add(block);
    }
    if (!tapes.isEmpty()) {
      rewind();
    }
  }

  private LiveEngine.Step step() {
    LiveEngine.Step step = engine.step();
    for (String key : step.changedKeys()) {
      Set<Integer> blocks = waiting.remove(key);
      if (blocks != null) {
        stale.addAll(blocks);
      }
    }
    return step;
  }

  private void remake(int index) {
    Finished block = finished.get(index);
    if (block.tape == null) {
      return;
    }
    engine.expansion.refund(block.expansion);
    long before = engine.expansion.added();
    block.events = List.copyOf(engine.emitter.whole(block.tape));
    block.expansion = engine.expansion.added() - before;
    List<String> unsettled = engine.definitions.takeUnsettledKeys();
    if (unsettled.isEmpty() || engine.definitions.isFinished()) {
      block.tape = null;
    } else {
      unsettled.forEach(key -> waiting.computeIfAbsent(key, unused -> new HashSet<>()).add(index));
    }
  }

  private void rewind() {
    engine.rewind();
    settledEvents.clear();
  }

  private void partIntoBlocks(List<Event> preview) {
    List<Event> events = new ArrayList<>(settledEvents);
    events.addAll(preview);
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
