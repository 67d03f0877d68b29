package io.pullmark.source;

import io.pullmark.options.LimitExceededException;
import io.pullmark.options.LimitExceededException.Limit;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The chunks that were read ahead: in memory up to a bound, and then on disk if that is allowed.
 */
final class Backlog implements Closeable {
  /** With a disk to go to, there is no reason to hold more. */
  private static final int SPILL_AFTER_CHARS = 1 << 20;

  private final @Nullable Path spillDirectory;
  private final int maxInMemory;
  private final Queue<Chunk> inMemory = new ArrayDeque<>();
  private long charsInMemory;
  private @Nullable SpillFile spilled;

  Backlog(Settings settings) {
    int limit = settings.limits().maxBufferedChars();
    this.spillDirectory = settings.spillDirectory();
    this.maxInMemory = spillDirectory == null ? limit : Math.min(limit, SPILL_AFTER_CHARS);
  }

  void add(Chunk chunk) {
    if (charsInMemory <= maxInMemory && (spilled == null || spilled.isEmpty())) {
      inMemory.add(chunk);
      charsInMemory += chunk.text().length();
    } else if (spillDirectory == null) {
      throw new LimitExceededException(Limit.BUFFERED_CHARS, maxInMemory, chunk.firstLine());
    } else {
      try {
        if (spilled == null) {
          spilled = new SpillFile(spillDirectory);
        }
        spilled.add(chunk);
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  @Nullable Chunk poll() {
    Chunk chunk = inMemory.poll();
    if (chunk != null) {
      charsInMemory -= chunk.text().length();
      return chunk;
    }
    try {
      return spilled == null || spilled.isEmpty() ? null : spilled.take();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() throws IOException {
    if (spilled != null) {
      spilled.close();
    }
  }

  private UncheckedIOException failure(IOException e) {
    String message = "cannot keep text in a temporary file in " + spillDirectory + ": " + e;
    return new UncheckedIOException(new IOException(message, e));
  }
}
