package io.pullmark.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that {@code build} and {@code watch} share. */
final class SiteOptions {
  @Parameters(paramLabel = "SRC", description = "The folder of Markdown and other files.")
  Path source = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The folder for the site. Only files that Pullmark wrote are ever replaced.")
  Path out = Path.of("");

  @Option(
      names = {"-t", "--template"},
      paramLabel = "FILE",
      description = "A Mustache template for the pages, instead of the built-in one.")
  @Nullable Path template;

  @Option(
      names = {"-R", "--reject-broken-links"},
      description = "Count references that have no definition as broken links, and be strict.")
  boolean rejectBrokenLinks;

  @Mixin PipelineOptions pipeline = new PipelineOptions();
}
