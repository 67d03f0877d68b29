package io.pullmark.engine;

import io.pullmark.block.Definitions.Entry;
import io.pullmark.event.LineIndex;
import io.pullmark.event.LinkDefinition;
import io.pullmark.inline.References;
import io.pullmark.options.Extension;
import io.pullmark.options.ParserCallbacks.BrokenLink;
import io.pullmark.options.ParserCallbacks.LinkTarget;
import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import io.pullmark.text.Labels;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers the inline parser's questions about labels, and counts what the answers add. */
final class Resolver implements References {
  private final Settings settings;
  private final DefinitionFinder finder;
  private final Expansion expansion;
  private final LeafText leaf;

  /** Definitions from this offset on don't count. */
  private long horizon = Long.MAX_VALUE;

  Resolver(Settings settings, DefinitionFinder finder, Expansion expansion, LeafText leaf) {
    this.settings = settings;
    this.finder = finder;
    this.expansion = expansion;
    this.leaf = leaf;
  }

  /** Says where the top-level block ends whose leaves come next. */
  void enterBlock(long end) {
    if (!settings.lateDefinitions()) {
      horizon = end;
    }
  }

  @Override
  public @Nullable LinkDefinition link(String label) {
    Entry<LinkDefinition> entry = finder.link(Labels.key(label));
    if (entry == null || entry.offset() >= horizon) {
      return null;
    }
    LinkDefinition link = entry.value();
    expansion.add((long) link.destination().length() + link.title().length(), entry.end(), leaf);
    return link;
  }

  @Override
  public @Nullable String footnote(String label) {
    Entry<String> entry = finder.footnote(Labels.key(label));
    if (entry == null || entry.offset() >= horizon) {
      return settings.has(Extension.OLD_FOOTNOTES) ? label : null;
    }
    expansion.add(entry.value().length(), entry.end(), leaf);
    return entry.value();
  }

  @Override
  public Optional<LinkTarget> brokenLink(BrokenLink link) {
    return finder.confirmLastTime() ? settings.callbacks().brokenLink(link) : Optional.empty();
  }

  /** Tells the callbacks of a metadata block whose first line of content starts at an offset. */
  void noteMetadata(Chunk chunk, long content) {
    if (settings.hasUserCallbacks()) {
      long openerLine = chunk.position(content).line() - 1;
      if (openerLine > 1 && finder.confirmLastTime()) {
        settings.callbacks().metadataBelowTop(new LineIndex.Position(openerLine, 1));
      }
    }
  }
}
