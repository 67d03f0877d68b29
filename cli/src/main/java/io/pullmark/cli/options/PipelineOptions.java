package io.pullmark.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that make a pipeline. A config file can set each but {@code --config}. */
public final class PipelineOptions {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A TOML file of settings. Flags win over it.")
  public @Nullable Path config;

  @Option(names = "--safe", description = "For text from strangers: no raw HTML, no script URLs.")
  public boolean safe;

  @Option(names = "--heading-ids", description = "Give headings the ids that GitHub would.")
  public boolean headingIds;

  @Option(names = "--toc", description = "Put a table of contents in place of [TOC].")
  public boolean toc;

  @Option(names = "--gather-footnotes", description = "Move footnotes to the end, with back links.")
  public boolean gatherFootnotes;

  @Option(names = "--callouts", description = "Obsidian's > [!type] callouts.")
  public boolean callouts;

  @Option(names = "--ruby", description = "Turn \\ruby{base}{reading} into ruby annotations.")
  public boolean ruby;

  @Option(names = "--emoji", description = "Turn GitHub's names, such as :rocket:, into emoji.")
  public boolean emoji;

  @Option(
      names = "--allow-html",
      description =
          "Keep the raw HTML that GitHub allows, even with --safe; show the rest as text.")
  public boolean allowHtml;

  @Option(names = "--hard-breaks", description = "Make every line ending in a paragraph a break.")
  public boolean hardBreaks;

  @Option(
      names = "--highlight-code",
      description = "Mark up code blocks for a stylesheet to colour.")
  public boolean highlightCode;

  @Option(
      names = "--pos",
      description = "Wrap each word in a span whose class is its part of speech.")
  public boolean partsOfSpeech;

  @Mixin public ModelOption model = new ModelOption();
  @Mixin public InputOptions input = new InputOptions();
}
