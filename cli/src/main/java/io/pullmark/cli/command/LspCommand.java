package io.pullmark.cli.command;

import io.pullmark.cli.console.Console;
import io.pullmark.cli.options.InputOptions;
import io.pullmark.cli.options.LintOptions;
import io.pullmark.cli.options.ModelOption;
import io.pullmark.cli.pipeline.EditorSettings;
import io.pullmark.cli.pipeline.LintLoader;
import io.pullmark.lsp.MarkdownServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pullmark lsp}. */
@Command(name = "lsp", description = "Runs a language server on standard input and output.")
public final class LspCommand extends BaseCommand {
  @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
  boolean stdio;

  @Mixin LintOptions options = new LintOptions();
  @Mixin ModelOption model = new ModelOption();
  @Mixin InputOptions input = new InputOptions();

  public LspCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    EditorSettings settings =
        new EditorSettings(command, new LintLoader(command, options, input, model));
    if (!MarkdownServer.serve(console.in(), console.out(), settings::linterFor, settings::siteAt)) {
      markFailed();
    }
  }
}
