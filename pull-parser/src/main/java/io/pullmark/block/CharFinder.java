package io.pullmark.block;

import io.pullmark.source.Chunk;

/**
 * Finds the next occurrence of one char with {@code String.indexOf}, which is vectorized but can't
 * be told where to stop. Remembering the last answer keeps a search per line linear.
 */
final class CharFinder {
  private final char wanted;
  private long searchedFrom;
  private long found = -1;

  CharFinder(char wanted) {
    this.wanted = wanted;
  }

  /** Returns the first index of the char from {@code from} on, or else the chunk's length. */
  int find(Chunk chunk, int from) {
    long offset = chunk.start() + from;
    if (offset > found || offset < searchedFrom || searchedFrom < chunk.start()) {
      int index = chunk.text().indexOf(wanted, from);
      searchedFrom = offset;
      found = index < 0 ? chunk.end() : chunk.start() + index;
    }
    return chunk.index(found);
  }
}
