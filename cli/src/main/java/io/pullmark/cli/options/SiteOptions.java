package io.pullmark.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that {@code build} and {@code watch} share. */
public final class SiteOptions {
  @Parameters(paramLabel = "SRC", description = "The folder of Markdown and other files.")
  public Path source = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The folder for the site. Only files that Pullmark wrote are ever replaced.")
  public Path out = Path.of("");

  @Option(
      names = {"-t", "--template"},
      paramLabel = "FILE",
      description = "A Mustache template for the pages, instead of the built-in one.")
  public @Nullable Path template;

  @Option(
      names = {"-R", "--reject-broken-links"},
      description = "Count references that have no definition as broken links, and be strict.")
  public boolean rejectBrokenLinks;

  @Option(names = "--title", paramLabel = "TEXT", description = "The site's name.")
  public @Nullable String title;

  @Option(
      names = "--description",
      paramLabel = "TEXT",
      description = "For search engines, on pages that have none of their own.")
  public @Nullable String description;

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "Where the site is published, for a sitemap and canonical links.")
  public @Nullable String url;

  @Option(names = "--drafts", description = "Build pages with draft: true too.")
  public boolean drafts;

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      description = "Leave files out, as .gitignore would. May be repeated.")
  public String[] exclude = {};

  @Option(
      names = "--include-from",
      paramLabel = "FOLDER",
      description = "Let pages include files from here too. May be repeated.")
  public Path[] includeFrom = {};

  @Mixin public PipelineOptions pipeline = new PipelineOptions();
}
