package io.pullmark.source;

import org.jspecify.annotations.Nullable;

/** The part of the source that a block scanner can see. */
public final class Window {
  private final Chunk chunk;

  public Window(String text) {
    this.chunk = new Chunk(text, 0, 1);
  }

  /** Returns the offset after the last char that is in memory. */
  public long end() {
    return chunk.end();
  }

  /** Returns the chunk that holds an offset, or null at the end of the source. */
  public @Nullable Chunk chunkAt(long offset) {
    return offset < chunk.end() ? chunk : null;
  }
}
