package io.pullmark.block;

import io.pullmark.event.BlockQuoteKind;
import io.pullmark.source.Settings;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Asks the callback about the markers of one document's quotes. A line may be scanned more than
 * once, so the answers are kept until their quotes have been emitted.
 */
final class QuoteKinds {
  private final Settings settings;
  private final NavigableMap<Long, Optional<BlockQuoteKind>> answers = new TreeMap<>();

  private boolean muted;

  QuoteKinds(Settings settings) {
    this.settings = settings;
  }

  /** While it is muted, the default callbacks answer for the user's. */
  void setMuted(boolean muted) {
    this.muted = muted;
  }

  /** Says that nothing before an offset will be scanned again. */
  void forgetBefore(long offset) {
    while (!answers.isEmpty() && answers.firstKey() < offset) {
      answers.pollFirstEntry();
    }
  }

  Optional<BlockQuoteKind> ask(long offset, String name, String rest) {
    if (muted || !settings.hasUserCallbacks()) {
      return Settings.DEFAULT_CALLBACKS.blockQuoteKind(name, rest);
    }
    return answers.computeIfAbsent(
        offset, unused -> settings.callbacks().blockQuoteKind(name, rest));
  }
}
