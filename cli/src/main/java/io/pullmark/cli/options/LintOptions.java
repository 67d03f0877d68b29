package io.pullmark.cli.options;

import io.pullmark.style.Linter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the rules of {@code lint} and {@code lsp}. */
public final class LintOptions {
  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description = "essay (the default) warns of wording; docs warns only of mistakes.")
  public Linter.@Nullable Style style;

  @Option(
      names = "--disable",
      paramLabel = "RULE",
      split = ",",
      description = "Turn rules off, such as passive-voice.")
  public List<String> disabled = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A TOML file of settings, instead of the pullmark.toml nearest to each file.")
  public @Nullable Path config;
}
