package io.pullmark.site.output;

import io.pullmark.site.files.Folder;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/** Makes builds into one folder take turns, or each would lose the other's record. */
public final class OutputLock {
  /** What is done while the lock is held. */
  @FunctionalInterface
  public interface Work<T> {
    T run() throws IOException;
  }

  private static final String NAME = ".pullmark-lock";

  /** A file lock belongs to the whole process, so its threads must take turns by other means. */
  private static final Set<Path> HELD = new HashSet<>();

  private OutputLock() {}

  public static <T> T holding(Folder out, Work<T> work) throws IOException {
    enter(out.path());
    try (FileChannel file = open(out)) {
      file.lock();
      return work.run();
    } finally {
      leave(out.path());
    }
  }

  private static FileChannel open(Folder out) throws IOException {
    Files.createDirectories(out.path());
    return FileChannel.open(
        out.resolve(NAME),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE,
        LinkOption.NOFOLLOW_LINKS);
  }

  private static void enter(Path folder) throws InterruptedIOException {
    synchronized (HELD) {
      try {
        while (!HELD.add(folder)) {
          HELD.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting for another build");
      }
    }
  }

  private static void leave(Path folder) {
    synchronized (HELD) {
      HELD.remove(folder);
      HELD.notifyAll();
    }
  }
}
