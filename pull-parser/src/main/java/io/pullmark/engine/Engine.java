package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Definitions;
import io.pullmark.inline.EventQueue;
import io.pullmark.source.Settings;
import io.pullmark.source.Window;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/** Scans the blocks of a source and parses its leaves, as far as events are asked for. */
final class Engine {
  /** For the pool, which would otherwise make one for each document. */
  final SoftReference<Engine> softSelf = new SoftReference<>(this);

  private final Definitions definitions = new Definitions();
  private final BlockScanner scanner;
  private final Lookahead lookahead;
  private final Expansion expansion;
  private final Emitter emitter;
  private final EventQueue queue;

  private int record;
  private int finishedRecords;

  /** Thrown once the blocks before it have come out, and at every call from then on. */
  private @Nullable RuntimeException failure;

  Engine(ParserSetup setup, Window window) {
    Settings settings = setup.settings();
    this.scanner = new BlockScanner(settings, window, definitions);
    this.lookahead = new Lookahead(scanner, definitions, settings.lateDefinitions());
    this.expansion = new Expansion(settings);
    this.emitter = new Emitter(setup, lookahead, expansion);
    this.queue = emitter.queue();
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

  /**
   * Puts one whole leaf into the empty queue, as the next may have to wait for input. No filter or
   * writer runs meanwhile. Returns false at the end.
   */
  boolean fill() {
    queue.clear();
    while (queue.isEmpty()) {
      if (record < finishedRecords || (failure == null && !scanner.isDone())) {
        step();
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

  private void step() {
    try {
      if (record < finishedRecords) {
        record = emitter.emit(scanner.tape(), record, Ending.FINAL);
      } else {
        scan();
      }
    } catch (RuntimeException e) {
      giveUp(scanner.window().explain(e));
    } catch (Throwable e) { // An error, or a checked exception from a callback written in Kotlin.
      giveUp(new IllegalStateException("the parser was stopped halfway through a block", e));
      throw e;
    }
  }

  private void giveUp(RuntimeException cause) {
    failure = cause;
    finishedRecords = 0;
    queue.clear();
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
