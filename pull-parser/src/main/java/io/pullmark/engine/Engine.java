package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Definitions;
import io.pullmark.inline.EventQueue;
import io.pullmark.inline.Outlet;
import io.pullmark.push.Bypass;
import io.pullmark.push.Receiver;
import io.pullmark.source.Settings;
import io.pullmark.source.Window;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/** Scans the blocks of a source and parses its leaves, as far as events are asked for. */
final class Engine {
  /** For the pool, which would otherwise make one for each document. */
  final SoftReference<Engine> softSelf = new SoftReference<>(this);

  private final EventQueue queue = new EventQueue();
  private final Outlet outlet = new Outlet(queue);
  private final Definitions definitions = new Definitions();
  private final Dialect dialect;
  private final BlockScanner scanner;
  private final Lookahead lookahead;
  private final Expansion expansion;
  private final Emitter emitter;

  private int record;
  private int finishedRecords;
  private boolean interrupted;

  /** Thrown once the blocks before it have come out, and at every call from then on. */
  private @Nullable RuntimeException failure;

  Engine(Dialect dialect, Window window) {
    Settings settings = dialect.settings();
    this.dialect = dialect;
    this.scanner = new BlockScanner(settings, window, definitions);
    this.lookahead = new Lookahead(scanner, definitions, settings.lateDefinitions());
    this.expansion = new Expansion(settings);
    this.emitter = new Emitter(dialect, lookahead, expansion, outlet);
  }

  /** Starts on another source, after the last has ended without a failure. */
  void restart(Window window) {
    scanner.restart(window);
    queue.renew();
    definitions.clear();
    lookahead.reset();
    expansion.reset();
    record = 0;
    finishedRecords = 0;
  }

  EventQueue queue() {
    return queue;
  }

  /** Returns whether a leaf can be parsed twice without any code of the user's noticing. */
  boolean canRepeatItself() {
    return !dialect.settings().hasUserCallbacks() && !dialect.inlineSyntax().hasScanners();
  }

  boolean isPushing() {
    return outlet.isDiverted();
  }

  /** Returns whether events were pulled during a push, whose calls may not all have returned. */
  boolean wasInterrupted() {
    return interrupted;
  }

  /** Hands over what comes after the empty queue. Returns false if a pull cut that short. */
  boolean pushTo(Receiver receiver, @Nullable Bypass bypass) {
    outlet.divertTo(receiver, bypass);
    try {
      fill(); // The queue now stays empty, so this goes on to the end.
      return true;
    } catch (Outlet.Interrupted e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        if (isPushing()) { // Otherwise it had pulled before it threw, and the place is kept.
          keepPlaceAfter(thrown);
        }
        throw thrown;
      }
      return false;
    } finally {
      outlet.divertTo(null, null);
    }
  }

  /**
   * Puts the events of one leaf into the queue, as the next may have to wait for input. Returns
   * false at the end.
   */
  boolean refill() {
    if (outlet.isDiverted()) {
      interruptPush();
    }
    return !queue.isEmpty() || fill();
  }

  /**
   * The receiver of a push is pulling. The parser is halfway through a record, further up the
   * stack, so that record is emitted again, and the events that were pushed are passed over.
   */
  private void interruptPush() {
    if (!canInterrupt()) {
      throw new IllegalStateException(
          "these events are being rendered, and can't be pulled here; a writer that pulls them"
              + " must hold them in a field of type Events or Iterator");
    }
    interrupted = true;
    emitter.rewind();
    outlet.interrupt(this::emitRecord);
  }

  private boolean canInterrupt() {
    return canRepeatItself() && outlet.knowsItsPlace() && record < finishedRecords;
  }

  /** What the receiver throws is no fault of the source's, so the rest can still be pulled. */
  private void keepPlaceAfter(RuntimeException thrown) {
    if (canInterrupt()) {
      interruptPush();
    } else {
      failure = thrown;
      finishedRecords = 0;
    }
  }

  private boolean fill() {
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

  void close() {
    scanner.window().close();
  }

  private void emitRecord() {
    outlet.mark();
    try {
      record = emitter.emit(scanner.tape(), record, Ending.FINAL);
    } catch (Outlet.Interrupted e) {
      throw e;
    } catch (RuntimeException e) {
      failure = scanner.window().explain(e);
      finishedRecords = 0;
      queue.clear();
    }
  }

  private void scan() {
    scanner.dropFinished();
    record = 0;
    try {
      scanner.advance();
      while (!scanner.isDone() && scanner.window().endsSoonAfter(scanner.offset())) {
        scanner.advance(); // The last block often holds the definitions that the others need.
      }
    } catch (RuntimeException e) {
      failure = scanner.window().explain(e);
    }
    finishedRecords = scanner.finishedRecords();
  }
}
