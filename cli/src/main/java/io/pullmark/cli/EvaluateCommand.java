package io.pullmark.cli;

import io.pullmark.cli.support.Console;
import io.pullmark.model.Treebank;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code pullmark evaluate}. */
@Command(name = "evaluate", description = "Scores a model and the tokenizer against a treebank.")
final class EvaluateCommand extends BaseCommand {
  @Parameters(paramLabel = "TREEBANK", description = "A CoNLL-U file with Penn tags in column 5.")
  Path treebank = Path.of("");

  @Mixin ModelOption model = new ModelOption();

  EvaluateCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    Evaluation scores = new Evaluation(model.tagger());
    ModelOption.read(treebank, Treebank::read).forEach(scores::add);
    Destination.write(null, console, out -> out.print(scores.report()));
  }
}
