package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Definitions;
import io.pullmark.event.LinkDefinition;
import io.pullmark.source.Window;
import java.util.List;

/** Scans a whole source for its link definitions, and parses no inlines. */
public final class DefinitionPass {
  private DefinitionPass() {}

  public static List<LinkDefinition> run(ParserSetup setup, Window window) {
    Definitions definitions = new Definitions();
    BlockScanner scanner = new BlockScanner(setup.settings(), window, definitions);
    try {
      while (!scanner.isDone()) {
        scanner.advance();
        scanner.dropFinished();
      }
    } catch (RuntimeException e) {
      throw window.explain(e);
    } finally {
      window.close();
    }
    return List.copyOf(definitions.links());
  }
}
