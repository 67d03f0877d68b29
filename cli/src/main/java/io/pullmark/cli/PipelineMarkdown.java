package io.pullmark.cli;

import io.pullmark.Parser;
import io.pullmark.cli.page.Markdown;
import io.pullmark.cli.support.Console;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.html.HtmlConfig;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Reads the documents of whole pages through a {@link Pipeline}. */
final class PipelineMarkdown implements Markdown {
  private static final List<String> ON_BY_DEFAULT =
      List.of(
          "--gfm", "--enable-wikilinks", "--heading-ids", "--gather-footnotes", "--highlight-code");

  private final Pipeline pipeline;
  private final Parser parser;
  private final EventFilter filter;
  private final HtmlConfig htmlConfig;
  private final @Nullable Charset encoding;
  private final boolean listsUndefined;
  private final Console console;

  PipelineMarkdown(
      Pipeline pipeline, @Nullable Charset encoding, boolean listsUndefined, Console console) {
    this.pipeline = pipeline;
    this.parser = pipeline.parser(null, null).sourceSpans(true).build();
    this.filter = pipeline.filter();
    this.htmlConfig = pipeline.htmlConfig();
    this.encoding = encoding;
    this.listsUndefined = listsUndefined;
    this.console = console;
  }

  /**
   * Turns on what pages have by default, unless a flag says otherwise. A config file comes next.
   */
  static void applyDefaults(CommandSpec command, PipelineOptions options) {
    options.input.syntax.frontMatterByDefault = true;
    for (String flag : ON_BY_DEFAULT) {
      OptionSpec option = command.findOption(flag);
      if (!command.commandLine().getParseResult().hasMatchedOption(option)) {
        option.setValue(true);
      }
    }
  }

  @Override
  public Document read(Path file, String name) {
    List<String> undefined = new ArrayList<>();
    Parser chosen =
        listsUndefined || pipeline.hasMetadataBlocks()
            ? parserThatReports(name, undefined)
            : parser;
    List<Document> read = new ArrayList<>();
    new Source(file, name, encoding)
        .read(
            console,
            text -> {
              List<Event> events = chosen.parse(text).through(filter).toList();
              read.add(new Document(name, text, events, undefined));
            });
    return read.get(0);
  }

  @Override
  public HtmlConfig htmlConfig() {
    return htmlConfig;
  }

  private Parser parserThatReports(String name, List<String> undefined) {
    return pipeline
        .parser(
            listsUndefined ? link -> undefined.add(BrokenLinks.describe(name, link)) : null,
            position -> console.report(LeftOutMetadata.describe(name, position)))
        .sourceSpans(true)
        .build();
  }
}
