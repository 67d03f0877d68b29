package io.pullmark.cli.pipeline;

import io.pullmark.cli.options.PipelineOptions;
import io.pullmark.site.Site;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** How flags become the settings of a {@link Site}, for whole sites and for standalone pages. */
public final class SiteFlags {
  /** Together these are {@link Site#standard}. They are flags so that each can be turned off. */
  private static final List<String> ON_BY_DEFAULT =
      List.of(
          "--gfm",
          "--enable-wikilinks",
          "--heading-ids",
          "--gather-footnotes",
          "--highlight-code",
          "--callouts",
          "--emoji",
          "--enable-admonitions",
          "--enable-attributes");

  private SiteFlags() {}

  /**
   * Turns on what pages have by default, unless a flag says otherwise. A config file comes next.
   */
  public static void applyDefaults(CommandSpec command, PipelineOptions options) {
    options.input.syntax.frontMatterByDefault = true;
    options.input.syntax.strictMathByDefault = true;
    turnOn(command, ON_BY_DEFAULT.toArray(String[]::new));
  }

  static void turnOn(CommandSpec command, String... flags) {
    for (String flag : flags) {
      OptionSpec option = command.findOption(flag);
      if (!command.commandLine().getParseResult().hasMatchedOption(option)) {
        option.setValue(true);
      }
    }
  }

  public static Site.Builder toBuilder(
      Pipeline pipeline, @Nullable Path template, boolean rejectBrokenLinks) {
    Site.Builder site =
        Site.builder()
            .parser(pipeline.parser(null, null).build())
            .filters(pipeline.filters())
            .renderer(pipeline.renderer())
            .reportUndefinedReferences(rejectBrokenLinks);
    pipeline.refusedExtensions().forEach(site::refuseFromFolder);
    pipeline.encoding().ifPresent(site::encoding);
    return template == null ? site : site.template(template);
  }
}
