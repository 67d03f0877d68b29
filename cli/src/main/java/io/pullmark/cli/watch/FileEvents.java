package io.pullmark.cli.watch;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryChangeListener;
import io.methvin.watcher.DirectoryWatcher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import io.pullmark.cli.site.Stamp;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The operating system's word that something in a folder has changed. */
final class FileEvents {
  /** A save is several events, a few milliseconds apart. */
  private static final Duration QUIET = Duration.ofMillis(30);

  /** A file that never rests must not hold the others back. */
  private static final Duration LONGEST_BURST = Duration.ofMillis(500);

  private final Semaphore signals = new Semaphore(0);
  private final Path folder;
  private final @Nullable Object identity;
  private final Predicate<Path> ignored;
  private final DirectoryWatcher watcher;
  private final Future<?> watching;
  private volatile boolean failed;

  FileEvents(Path folder, Predicate<Path> ignored) throws IOException {
    this.folder = folder;
    this.identity = Stamp.of(folder).identity();
    this.ignored = ignored;
    this.watcher =
        DirectoryWatcher.builder()
            .path(folder)
            .fileHashing(false)
            .fileTreeVisitor(this::visitFolders)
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
    return !failed && !watching.isDone() && Objects.equals(identity, Stamp.of(folder).identity());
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

  void close() {
    try {
      watcher.close();
    } catch (IOException e) {
      failed = true;
    }
  }

  /** Leaves out folders such as the output and {@code .git}, which would use up watches. */
  private void visitFolders(
      Path top, FileTreeVisitor.Callback onFolder, FileTreeVisitor.Callback unusedOnFile)
      throws IOException {
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            if (ignored.test(inner)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            try {
              onFolder.call(inner);
            } catch (IOException e) {
              failed = failed || Files.isDirectory(inner); // Or it was just deleted again.
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE; // The build reports it.
          }
        });
  }

  private final class Listener implements DirectoryChangeListener {
    @Override
    public void onEvent(DirectoryChangeEvent event) {
      if (event.path() == null || !ignored.test(event.path())) {
        signals.release();
      }
    }

    @Override
    public void onException(Exception e) {
      signals.release(); // An event was lost, and a look at the files makes up for it.
    }
  }
}
