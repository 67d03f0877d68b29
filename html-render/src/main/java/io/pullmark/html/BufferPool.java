package io.pullmark.html;

import io.pullmark.pool.ThreadSlots;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few output buffers between documents, since growing one costs as much as filling it. A
 * buffer is out of the pool while it is in use, and the collector may take it while it isn't.
 */
final class BufferPool {
  private static final int INITIAL_CHARS = 4096;
  private static final ThreadSlots<SoftReference<char[]>> POOL = new ThreadSlots<>();

  private @Nullable SoftReference<char[]> borrowed;

  char[] borrow() {
    borrowed = POOL.take();
    char[] buffer = borrowed == null ? null : borrowed.get();
    return buffer == null ? new char[INITIAL_CHARS] : buffer;
  }

  /** Takes back the borrowed buffer, or the larger one that replaced it. */
  void giveBack(char[] buffer) {
    POOL.put(borrowed != null && borrowed.get() == buffer ? borrowed : new SoftReference<>(buffer));
  }
}
