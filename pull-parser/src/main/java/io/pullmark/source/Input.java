package io.pullmark.source;

import org.jspecify.annotations.Nullable;

/** A source that is read as it is needed, and that a second scanner can read ahead in. */
interface Input {
  /** Returns the next chunk, or null at the end. */
  @Nullable Chunk next();

  /**
   * Returns the chunk that holds an offset, or null at the end, and leaves it for {@link #next}.
   * The offset is where the furthest chunk that either method has returned ends.
   */
  @Nullable Chunk peek(long offset);

  /** Returns false if it is known that no part of the source defines a label's key. */
  default boolean mayDefine(String key) {
    return true;
  }

  /** Returns whether the whole source is known to be short, and can be read without waiting. */
  default boolean isSmall() {
    return false;
  }

  /** Releases what the input has opened itself. */
  void close();
}
