package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Definitions;
import io.pullmark.block.Definitions.Entry;
import io.pullmark.event.LinkDefinition;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds a late definition by running a second scanner ahead of the main one, until the label is
 * defined or the source ends. That scanner keeps only definitions, and goes on from where it
 * stopped unless the main one has passed it.
 */
final class Lookahead implements DefinitionFinder {
  private final BlockScanner main;
  private final Definitions definitions;
  private final boolean enabled;
  private @Nullable BlockScanner ahead;

  Lookahead(BlockScanner main, Definitions definitions, boolean enabled) {
    this.main = main;
    this.definitions = definitions;
    this.enabled = enabled;
  }

  void reset() {
    ahead = null;
  }

  @Override
  public @Nullable Entry<LinkDefinition> link(String key) {
    return find(key, Definitions::link);
  }

  @Override
  public @Nullable Entry<String> footnote(String key) {
    return find(key, Definitions::footnote);
  }

  @Override
  public boolean confirmLastTime() {
    return true;
  }

  private <T> @Nullable Entry<T> find(
      String key, BiFunction<Definitions, String, @Nullable Entry<T>> lookUp) {
    Entry<T> found = lookUp.apply(definitions, key);
    boolean worthLooking = found == null && mayFind(key);
    while (found == null && worthLooking && scanFurther()) {
      found = lookUp.apply(definitions, key);
    }
    return found;
  }

  private boolean mayFind(String key) {
    return enabled && !main.isDone() && main.window().mayDefine(key);
  }

  private boolean scanFurther() {
    if (ahead != null && ahead.isDone()) {
      return false;
    }
    if (ahead == null || main.hasPassed(ahead)) {
      ahead = main.fork(definitions);
    }
    ahead.advance();
    ahead.dropFinished();
    return true;
  }
}
