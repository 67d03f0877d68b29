package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Definitions;
import io.pullmark.block.QuoteKinds;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.inline.EventQueue;
import io.pullmark.source.Window;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The iterator that the parser returns. Pulling on it scans blocks and parses leaves as needed. */
public final class DocumentEvents extends Events {
  private final EventQueue queue = new EventQueue();
  private final BlockScanner scanner;
  private final QuoteKinds quoteKinds;
  private final Emitter emitter;
  private int record;
  private int finishedRecords;

  /** Thrown once the blocks before it have come out, and at every call from then on. */
  private @Nullable RuntimeException failure;

  public DocumentEvents(Dialect dialect, Window window) {
    Definitions definitions = new Definitions();
    this.quoteKinds = new QuoteKinds(dialect.settings());
    this.scanner = new BlockScanner(dialect.settings(), window, 0, definitions, quoteKinds);
    Lookahead lookahead =
        new Lookahead(dialect.settings(), window, scanner, definitions, quoteKinds);
    this.emitter = new Emitter(dialect, lookahead, queue);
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

  private boolean refill() {
    queue.clear();
    while (queue.isEmpty()) {
      if (record < finishedRecords) {
        emitRecord();
      } else if (failure != null) {
        throw failure;
      } else if (scanner.isDone()) {
        return false;
      } else {
        scan();
      }
    }
    return true;
  }

  private void emitRecord() {
    try {
      record = emitter.emit(scanner.tape(), record);
    } catch (RuntimeException e) {
      failure = e;
      finishedRecords = 0;
      queue.clear();
    }
  }

  private void scan() {
    scanner.dropFinished();
    quoteKinds.forgetBefore(scanner.unfinishedOffset());
    record = 0;
    try {
      scanner.advance();
    } catch (RuntimeException e) {
      failure = e;
    }
    finishedRecords = scanner.finishedRecords();
  }
}
