package io.pullmark.engine;

import io.pullmark.options.LimitExceededException;
import io.pullmark.options.LimitExceededException.Limit;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;

/**
 * Counts the text that a document makes out of little source. It is measured against the source up
 * to the furthest place involved, which is the same for every kind of input.
 */
public final class Expansion {
  private static final long FREE_CHARS = 1 << 20;

  private final int maxExpansion;
  private long added;
  private long sourceSeen;

  public Expansion(Settings settings) {
    this.maxExpansion = settings.limits().maxExpansion();
  }

  void reset() {
    added = 0;
    sourceSeen = 0;
  }

  public long added() {
    return added;
  }

  /** Takes back what was counted for events that are made again. */
  public void refund(long chars) {
    added -= chars;
  }

  /** Counts chars that are added to a leaf from source that reaches up to an offset. */
  void add(long chars, long sourceOffset, LeafText leaf) {
    added += chars;
    sourceSeen = Math.max(sourceSeen, Math.max(sourceOffset, leaf.offset(leaf.length())));
    if (added > FREE_CHARS && added / maxExpansion > sourceSeen) {
      throw new LimitExceededException(Limit.EXPANSION, maxExpansion, leaf.position(0).line());
    }
  }
}
