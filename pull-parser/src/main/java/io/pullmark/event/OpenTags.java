package io.pullmark.event;

import io.pullmark.text.Capacity;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** The elements that have started and not ended, from the outermost. Read-only as a list. */
final class OpenTags extends AbstractList<Tag> implements RandomAccess {
  private static final int INITIAL_DEPTH = 8;

  private Event.Start[] starts = new Event.Start[INITIAL_DEPTH];
  private int depth;

  void push(Event.Start start) {
    if (depth == starts.length) {
      starts = Arrays.copyOf(starts, Capacity.after(depth));
    }
    starts[depth++] = start;
  }

  /** A pipeline may have dropped a start and kept its end, which is no reason to fail. */
  void pop() {
    depth = Math.max(depth - 1, 0);
  }

  @Override
  public Tag get(int index) {
    return starts[Objects.checkIndex(index, depth)].tag();
  }

  @Override
  public int size() {
    return depth;
  }
}
