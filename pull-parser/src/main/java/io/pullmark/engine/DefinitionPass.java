package io.pullmark.engine;

import io.pullmark.block.BlockScanner;
import io.pullmark.block.Definitions;
import io.pullmark.block.QuoteKinds;
import io.pullmark.event.LinkDefinition;
import io.pullmark.source.Window;
import java.util.List;

/** Scans a whole source for its link definitions, and parses no inlines. */
public final class DefinitionPass {
  private DefinitionPass() {}

  public static List<LinkDefinition> run(Dialect dialect, Window window) {
    Definitions definitions = new Definitions();
    QuoteKinds quoteKinds = new QuoteKinds(dialect.settings());
    BlockScanner scanner = new BlockScanner(dialect.settings(), window, 0, definitions, quoteKinds);
    while (!scanner.isDone()) {
      scanner.advance();
      scanner.dropFinished();
    }
    return definitions.links();
  }
}
