package io.pullmark.engine;

import io.pullmark.block.Definitions.Entry;
import io.pullmark.event.LinkDefinition;
import io.pullmark.inline.References;
import io.pullmark.source.LeafText;
import io.pullmark.text.Labels;
import org.jspecify.annotations.Nullable;

/** Answers the inline parser's questions about labels, and counts what the answers add. */
final class Resolver implements References {
  private final DefinitionFinder finder;
  private final Expansion expansion;
  private final LeafText leaf;

  Resolver(DefinitionFinder finder, Expansion expansion, LeafText leaf) {
    this.finder = finder;
    this.expansion = expansion;
    this.leaf = leaf;
  }

  @Override
  public @Nullable LinkDefinition link(String label) {
    Entry<LinkDefinition> entry = finder.link(Labels.key(label));
    if (entry == null) {
      return null;
    }
    LinkDefinition link = entry.value();
    expansion.add((long) link.destination().length() + link.title().length(), entry.offset(), leaf);
    return link;
  }
}
