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

  QuoteKinds(Settings settings) {
    this.settings = settings;
  }

  /** Says that nothing before an offset will be scanned again. */
  void forgetBefore(long offset) {
    while (!answers.isEmpty() && answers.firstKey() < offset) {
      answers.pollFirstEntry();
    }
  }

  Optional<BlockQuoteKind> ask(long offset, String name, String rest) {
    if (!settings.hasUserCallbacks()) {
      return settings.callbacks().blockQuoteKind(name, rest);
    }
    return answers.computeIfAbsent(
        offset, unused -> settings.callbacks().blockQuoteKind(name, rest));
  }
}
