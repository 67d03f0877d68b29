package io.pullmark.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A source that can be read only once, so what is read ahead is kept in a {@link Backlog}. */
final class StreamInput implements Input {
  private final ChunkReader reader;
  private final Backlog backlog;
  private final @Nullable Closeable owned;

  StreamInput(ChunkReader reader, Settings settings, @Nullable Closeable owned) {
    this.reader = reader;
    this.backlog = new Backlog(settings);
    this.owned = owned;
  }

  @Override
  public @Nullable Chunk next() {
    Chunk held = backlog.poll();
    return held != null ? held : reader.next();
  }

  @Override
  public @Nullable Chunk peek(long offset) {
    Chunk chunk = reader.next();
    if (chunk != null) {
      backlog.add(chunk);
    }
    return chunk;
  }

  @Override
  public void close() {
    try (backlog) {
      if (owned != null) {
        owned.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
