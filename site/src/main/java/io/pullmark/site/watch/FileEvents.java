package io.pullmark.site.watch;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryChangeListener;
import io.methvin.watcher.DirectoryWatcher;
import io.pullmark.site.files.FileStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.helpers.NOPLogger;

/** The operating system's word that something in a folder has changed. */
final class FileEvents {
  /** A save is several events, a few milliseconds apart. */
  private static final Duration QUIET = Duration.ofMillis(30);

  /** A file that never rests must not hold the others back. */
  private static final Duration LONGEST_BURST = Duration.ofMillis(500);

  private final Semaphore signals = new Semaphore(0);
  private final Path folder;
  private final @Nullable Object identity;
  private final WatchedFiles files;
  private final DirectoryWatcher watcher;
  private final Future<?> watching;
  private volatile boolean lostEvents;

  FileEvents(Path folder, Predicate<Path> ignored) throws IOException {
    this.folder = folder;
    this.identity = FileStamp.of(folder).identity();
    this.files = new WatchedFiles(folder, ignored);
    this.watcher =
        DirectoryWatcher.builder()
            .path(folder)
            .logger(NOPLogger.NOP_LOGGER) // SLF4J would print a warning if no logger is installed.
            .fileHashing(false)
            .fileTreeVisitor(files)
            .listener(new Listener())
            .build();
    this.watching =
        watcher.watchAsync(
            task -> {
              Thread thread = new Thread(task, "file events");
              thread.setDaemon(true);
              thread.start();
            });
  }

  /**
   * Tells whether events can be relied on. They can't once the system runs out of watches, or the
   * folder itself is moved away.
   */
  boolean isWorking() {
    return !files.hasFailed()
        && !watching.isDone()
        && Objects.equals(identity, FileStamp.of(folder).identity());
  }

  /** Waits for a burst of events to start and to end. Returns false if none starts in time. */
  boolean await(Duration timeout) throws InterruptedException {
    if (!signals.tryAcquire(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
      return false;
    }
    long start = System.nanoTime();
    do {
      signals.drainPermits();
    } while (System.nanoTime() - start < LONGEST_BURST.toNanos()
        && signals.tryAcquire(QUIET.toMillis(), TimeUnit.MILLISECONDS));
    return true;
  }

  /**
   * Tells whether events were dropped. One may have told of a new folder, which is then not
   * watched, and the library doesn't look for such folders afterwards.
   */
  boolean hasLostEvents() {
    return lostEvents;
  }

  void close() {
    try {
      watcher.close();
    } catch (IOException e) {
      // Its events are no longer read, and its thread is a daemon.
    }
  }

  private final class Listener implements DirectoryChangeListener {
    @Override
    public void onEvent(DirectoryChangeEvent event) {
      if (event.eventType() == DirectoryChangeEvent.EventType.OVERFLOW) {
        signalLoss();
      } else if (files.includes(event.path())) {
        signals.release();
      }
    }

    @Override
    public void onException(Exception e) {
      signalLoss();
    }

    private void signalLoss() {
      lostEvents = true;
      signals.release();
    }
  }
}
