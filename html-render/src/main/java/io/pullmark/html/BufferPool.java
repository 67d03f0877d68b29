package io.pullmark.html;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few output buffers between documents, since growing one costs as much as filling it. A
 * buffer is out of the pool while it is in use, and the collector may take it while it isn't.
 */
final class BufferPool {
  private static final int INITIAL_CHARS = 4096;
  private static final int SLOTS = 16;

  /** Slots stand this far apart, so that two threads don't write to one cache line. */
  private static final int SPACING = 32;

  private static final AtomicReferenceArray<@Nullable SoftReference<char[]>> POOL =
      new AtomicReferenceArray<>(SLOTS * SPACING);

  private final int slot = Math.floorMod(Thread.currentThread().getId(), SLOTS) * SPACING;
  private @Nullable SoftReference<char[]> borrowed;

  char[] borrow() {
    borrowed = POOL.getAndSet(slot, null);
    char[] buffer = borrowed == null ? null : borrowed.get();
    return buffer == null ? new char[INITIAL_CHARS] : buffer;
  }

  /** Takes back the borrowed buffer, or the larger one that replaced it. */
  void giveBack(char[] buffer) {
    boolean same = borrowed != null && borrowed.refersTo(buffer);
    POOL.setRelease(slot, same ? borrowed : new SoftReference<>(buffer));
  }
}
