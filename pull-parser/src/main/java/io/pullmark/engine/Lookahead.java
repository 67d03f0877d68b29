package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Definitions;
import io.pullmark.block.Definitions.Entry;
import io.pullmark.block.QuoteKinds;
import io.pullmark.event.LinkDefinition;
import io.pullmark.source.Settings;
import io.pullmark.source.Window;
import org.jspecify.annotations.Nullable;

/**
 * Finds a late definition by running a second scanner ahead of the main one, until the label is
 * defined or the source ends. That scanner keeps only definitions, and goes on from where it
 * stopped, so no line is scanned ahead twice.
 */
final class Lookahead implements DefinitionFinder {
  private final Settings settings;
  private final Window window;
  private final BlockScanner main;
  private final Definitions definitions;
  private final QuoteKinds quoteKinds;
  private @Nullable BlockScanner ahead;

  Lookahead(
      Settings settings,
      Window window,
      BlockScanner main,
      Definitions definitions,
      QuoteKinds quoteKinds) {
    this.quoteKinds = quoteKinds;
    this.settings = settings;
    this.window = window;
    this.main = main;
    this.definitions = definitions;
  }

  @Override
  public @Nullable Entry<LinkDefinition> link(String key) {
    Entry<LinkDefinition> found = definitions.link(key);
    while (found == null && scanFurther()) {
      found = definitions.link(key);
    }
    return found;
  }

  @Override
  public @Nullable Entry<String> footnote(String key) {
    Entry<String> found = definitions.footnote(key);
    while (found == null && scanFurther()) {
      found = definitions.footnote(key);
    }
    return found;
  }

  private boolean scanFurther() {
    if (main.isDone() || (ahead != null && ahead.isDone())) {
      return false;
    }
    if (ahead == null || ahead.offset() < main.unfinishedOffset()) {
      ahead = new BlockScanner(settings, window, main.unfinishedOffset(), definitions, quoteKinds);
    }
    ahead.advance();
    ahead.dropFinished();
    return true;
  }
}
