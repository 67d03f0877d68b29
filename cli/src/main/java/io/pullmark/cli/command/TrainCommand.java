package io.pullmark.cli.command;

import io.pullmark.cli.console.Console;
import io.pullmark.cli.console.Destination;
import io.pullmark.cli.options.LimitOptions;
import io.pullmark.cli.options.ModelOption;
import io.pullmark.model.Model;
import io.pullmark.model.Trainer;
import io.pullmark.model.Treebank;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pullmark train}. */
@Command(
    name = "train",
    description = "Trains a part-of-speech model. The same input gives the same bytes.")
public final class TrainCommand extends BaseCommand {
  @Parameters(
      paramLabel = "TREEBANK",
      arity = "1..*",
      description = "CoNLL-U files with Penn tags in column 5, or .pos files of word/TAG.")
  List<Path> treebanks = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The model to write: JSON if its name ends in .json, or else binary.")
  Path output = Path.of("");

  @Option(
      names = "--wordnet",
      paramLabel = "FOLDER",
      description = "WordNet's files, which help with rare words.")
  @Nullable Path wordNet;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      converter = LimitOptions.Positive.class,
      description = "Passes over the data.")
  @Nullable Integer epochs;

  public TrainCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    List<Treebank.Sentence> sentences = new ArrayList<>();
    treebanks.forEach(file -> sentences.addAll(ModelOption.read(file, Treebank::read)));
    // The output is opened first, so that a bad name doesn't cost a training run.
    Destination.write(
        output,
        console,
        out -> {
          Model model =
              ModelOption.read(
                  wordNet == null ? treebanks.get(0) : wordNet,
                  unused -> trainer().train(sentences));
          if (output.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            model.writeJson(out);
          } else {
            model.writeBinary(out);
          }
        });
  }

  private Trainer trainer() {
    Trainer trainer = Trainer.standard().withProgress(console::report);
    trainer = epochs == null ? trainer : trainer.withEpochs(epochs);
    return wordNet == null ? trainer : trainer.withWordNet(wordNet);
  }
}
