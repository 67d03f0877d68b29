package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Definitions;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.inline.EventQueue;
import io.pullmark.inline.Outlet;
import io.pullmark.push.Pusher;
import io.pullmark.push.Receiver;
import io.pullmark.source.Settings;
import io.pullmark.source.Window;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The iterator that the parser returns. Pulling on it scans blocks and parses leaves as needed. */
public final class DocumentEvents extends Events implements Pusher {
  private final EventQueue queue = new EventQueue();
  private final Outlet outlet = new Outlet(queue);
  private final boolean spans;
  private final Window window;
  private final BlockScanner scanner;
  private final Emitter emitter;
  private int record;
  private int finishedRecords;

  /** Thrown once the blocks before it have come out, and at every call from then on. */
  private @Nullable RuntimeException failure;

  public DocumentEvents(Dialect dialect, Window window) {
    Settings settings = dialect.settings();
    Definitions definitions = new Definitions();
    this.spans = settings.spans();
    this.window = window;
    this.scanner = new BlockScanner(settings, window, definitions);
    Lookahead lookahead = new Lookahead(scanner, definitions, settings.lateDefinitions());
    this.emitter = new Emitter(dialect, lookahead, new Expansion(settings), outlet);
  }

  @Override
  public boolean hasNext() {
    return !queue.isEmpty() || refill();
  }

  @Override
  public Event next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return queue.take();
  }

  @Override
  public boolean pushTo(Receiver receiver) {
    if (spans) {
      return false;
    }
    while (!queue.isEmpty()) {
      receiver.event(queue.take());
    }
    outlet.divertTo(receiver);
    refill(); // The queue now stays empty, so this goes on to the end.
    return true;
  }

  @Override
  public void close() {
    window.close();
  }

  /** Makes the events of one leaf only: the next may have to wait for input. */
  private boolean refill() {
    queue.clear();
    while (queue.isEmpty()) {
      if (record < finishedRecords) {
        emitRecord();
      } else if (failure == null && !scanner.isDone()) {
        scan();
      } else {
        close();
        if (failure != null) {
          throw failure;
        }
        return false;
      }
    }
    return true;
  }

  private void emitRecord() {
    try {
      record = emitter.emit(scanner.tape(), record, Ending.FINAL);
    } catch (RuntimeException e) {
      failure = window.explain(e);
      finishedRecords = 0;
      queue.clear();
    }
  }

  private void scan() {
    scanner.dropFinished();
    record = 0;
    try {
      scanner.advance();
      if (window.endsAt(scanner.offset())) {
        scanner.advance(); // The last block often holds the definitions that the others need.
      }
    } catch (RuntimeException e) {
      failure = window.explain(e);
    }
    finishedRecords = scanner.finishedRecords();
  }
}
