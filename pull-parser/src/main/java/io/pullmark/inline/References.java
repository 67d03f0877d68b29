package io.pullmark.inline;

import io.pullmark.event.LinkDefinition;
import org.jspecify.annotations.Nullable;

/** Answers for labels. How far it looks for a later definition depends on the kind of input. */
public interface References {
  /** Returns the definition of a label as written, or null if it has none. */
  @Nullable LinkDefinition link(String label);
}
