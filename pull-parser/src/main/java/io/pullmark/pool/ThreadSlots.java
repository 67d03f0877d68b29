package io.pullmark.pool;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A few objects that wait to be used again, in slots chosen by thread. One is out of its slot while
 * it is in use, so neither threads nor nested calls ever share it.
 */
public final class ThreadSlots<T> {
  private static final int SLOTS = 16;

  /** Slots stand this far apart, so that two threads don't write to one cache line. */
  private static final int SPACING = 32;

  private final AtomicReferenceArray<@Nullable T> slots =
      new AtomicReferenceArray<>(SLOTS * SPACING);

  public ThreadSlots() {}

  /** Empties this thread's slot, and returns what it held. */
  @SuppressWarnings("exports") // Users compile and run without the annotations.
  public @Nullable T take() {
    return slots.getAndSet(slot(), null);
  }

  public void put(T idle) {
    slots.lazySet(slot(), idle);
  }

  private static int slot() {
    return (int) (Thread.currentThread().getId() % SLOTS) * SPACING;
  }
}
