package io.pullmark.engine;

import io.pullmark.block.Definitions.Entry;
import io.pullmark.event.LinkDefinition;
import org.jspecify.annotations.Nullable;

/** Finds the definition of a label's key. Each kind of input has its own way to find a late one. */
public interface DefinitionFinder {
  @Nullable Entry<LinkDefinition> link(String key);

  @Nullable Entry<String> footnote(String key);

  /**
   * Returns whether the block is being made for the last time, so that callbacks may hear of it. If
   * not, it will be made again once the source has ended.
   */
  boolean confirmLastTime();
}
