package io.pullmark.cli.pipeline;

import io.pullmark.Parser;
import io.pullmark.cli.config.ConfigTables;
import io.pullmark.cli.options.PipelineOptions;
import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.EventFilter;
import io.pullmark.event.LineIndex;
import io.pullmark.filter.Callouts;
import io.pullmark.filter.EmojiFilter;
import io.pullmark.filter.Filters;
import io.pullmark.filter.FootnoteFilter;
import io.pullmark.filter.HeadingIdFilter;
import io.pullmark.filter.RubyFilter;
import io.pullmark.filter.TocFilter;
import io.pullmark.highlight.CodeHighlighter;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.options.Extension;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.tagger.PosFilter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parser, filters and HTML renderer that the flags and the config file ask for. */
public final class Pipeline {
  private final PipelineOptions options;
  private final ConfigTables tables;

  public Pipeline(PipelineOptions options, ConfigTables tables) {
    this.options = options;
    this.tables = tables;
  }

  /** Returns a builder for the parser, which tells the listeners that there are. */
  public Parser.Builder parser(
      @Nullable Consumer<ParserCallbacks.BrokenLink> brokenLinks,
      @Nullable Consumer<LineIndex.Position> metadataBelowTop) {
    Parser.Builder builder = options.input.parser().sourceSpans(tables.needsSpans());
    if (options.callouts) {
      builder.enable(Extension.BLOCK_QUOTE_KINDS).callbacks(new Callouts());
    }
    boolean reports = brokenLinks != null || (metadataBelowTop != null && hasMetadataBlocks());
    return reports ? builder.callbacks(new Reporting(brokenLinks, metadataBelowTop)) : builder;
  }

  private boolean hasMetadataBlocks() {
    return options.input.syntax.hasMetadataBlocks();
  }

  public EventFilter filter() {
    return filters().stream().reduce(EventFilter::andThen).orElse(events -> events);
  }

  /** HTML is read first, so that the others see its text. Ids are made of what they leave. */
  List<EventFilter> filters() {
    List<EventFilter> filters = new ArrayList<>();
    if (options.allowHtml) {
      filters.add(tables.allowedHtml());
    }
    if (options.emoji) {
      filters.add(new EmojiFilter());
    }
    if (options.ruby) {
      filters.add(tables.ruby(new RubyFilter()));
    }
    if (options.toc) {
      filters.add(tables.toc().orElseGet(TocFilter::new));
    } else if (options.headingIds) {
      filters.add(new HeadingIdFilter());
    }
    filters.addAll(tables.filters());
    if (options.partsOfSpeech) {
      filters.add(new PosFilter(options.model.tagger()));
    }
    if (options.gatherFootnotes) {
      filters.add(new FootnoteFilter());
    }
    if (options.hardBreaks) {
      filters.add(Filters.hardBreaks());
    }
    return filters;
  }

  Set<Extension> refusedExtensions() {
    return options.input.syntax.refused();
  }

  Optional<Charset> encoding() {
    return Optional.ofNullable(options.input.encoding);
  }

  public HtmlRenderer renderer() {
    return HtmlRenderer.of(htmlConfig());
  }

  private HtmlConfig htmlConfig() {
    HtmlConfig.Builder config =
        (options.safe ? HtmlConfig.safe() : HtmlConfig.standard()).toBuilder();
    if (options.highlightCode) {
      config.highlighter(CodeHighlighter.standard());
    }
    return tables.html(config);
  }

  private final class Reporting implements ParserCallbacks {
    private final @Nullable Consumer<BrokenLink> brokenLinks;
    private final @Nullable Consumer<LineIndex.Position> metadata;
    private final ParserCallbacks quotes =
        options.callouts ? new Callouts() : new ParserCallbacks() {};

    Reporting(
        @Nullable Consumer<BrokenLink> brokenLinks,
        @Nullable Consumer<LineIndex.Position> metadata) {
      this.brokenLinks = brokenLinks;
      this.metadata = metadata;
    }

    @Override
    public void metadataBelowTop(LineIndex.Position position) {
      if (metadata != null) {
        metadata.accept(position);
      }
    }

    @Override
    public Optional<LinkTarget> brokenLink(BrokenLink link) {
      if (brokenLinks != null && !(options.toc && link.label().equals("TOC"))) {
        brokenLinks.accept(link);
      }
      return Optional.empty();
    }

    @Override
    public Optional<BlockQuoteKind> blockQuoteKind(String name, String rest) {
      return quotes.blockQuoteKind(name, rest);
    }
  }
}
