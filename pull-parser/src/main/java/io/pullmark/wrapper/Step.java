package io.pullmark.wrapper;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** An iterator that gives at most one event for each that another gives. */
public interface Step {
  /** Returns the other iterator, or null if this one has taken an event from it in advance. */
  @Nullable Iterator<?> source();

  /** Returns what an event becomes, or null if it is dropped. */
  @Nullable Object apply(Object event);
}
