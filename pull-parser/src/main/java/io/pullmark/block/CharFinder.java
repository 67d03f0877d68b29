package io.pullmark.block;

import io.pullmark.source.Chunk;
import org.jspecify.annotations.Nullable;

/**
 * Finds the next occurrence of one char with {@code String.indexOf}, which is vectorized but can't
 * be told where to stop. Remembering the last answer keeps a search per line linear.
 */
final class CharFinder {
  private final char wanted;
  private @Nullable Chunk searched;
  private int searchedFrom;
  private int found;

  CharFinder(char wanted) {
    this.wanted = wanted;
  }

  /** Returns the first index of the char from {@code from} on, or else the chunk's length. */
  int find(Chunk chunk, int from) {
    if (from > found || from < searchedFrom || chunk != searched) {
      int index = chunk.text().indexOf(wanted, from);
      searched = chunk;
      searchedFrom = from;
      found = index < 0 ? chunk.text().length() : index;
    }
    return found;
  }

  /**
   * Returns the start of the line that holds an index, looking back no further than {@code from}.
   */
  static int lineStart(String text, int from, int index) {
    int at = index;
    while (at > from && text.charAt(at - 1) != '\n') {
      at--;
    }
    return at;
  }
}
