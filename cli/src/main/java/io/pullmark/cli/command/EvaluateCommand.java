package io.pullmark.cli.command;

import io.pullmark.cli.console.Console;
import io.pullmark.cli.console.Destination;
import io.pullmark.cli.format.TaggerEvaluation;
import io.pullmark.cli.options.ModelOption;
import io.pullmark.model.Treebank;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code pullmark evaluate}. */
@Command(name = "evaluate", description = "Scores a model and the tokenizer against a treebank.")
public final class EvaluateCommand extends BaseCommand {
  @Parameters(
      paramLabel = "TREEBANK",
      description = "A CoNLL-U file with Penn tags in column 5, or a .pos file of word/TAG.")
  Path treebank = Path.of("");

  @Mixin ModelOption model = new ModelOption();

  public EvaluateCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    TaggerEvaluation scores = new TaggerEvaluation(model.tagger());
    ModelOption.read(treebank, Treebank::read).forEach(scores::add);
    Destination.write(null, console, out -> out.print(scores.report()));
  }
}
