package io.pullmark.bench;

import io.pullmark.model.PosTag;
import io.pullmark.model.Treebank;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;

/** OpenNLP's perceptron tagger, with its default features and beam. */
final class OpenNlp {
  private OpenNlp() {}

  /** Returns the file of a model of a treebank. Training is slow, so it is kept in a folder. */
  static Path train(Path treebank, Path folder) throws IOException {
    Path file =
        folder.resolve("opennlp-" + treebank.getFileName() + "-" + Files.size(treebank) + ".bin");
    if (!Files.exists(file)) {
      System.err.println("training OpenNLP on " + treebank);
      List<POSSample> samples =
          Treebank.read(treebank).stream()
              .map(
                  sentence ->
                      new POSSample(
                          sentence.words().toArray(String[]::new),
                          sentence.tags().stream().map(PosTag::code).toArray(String[]::new)))
              .toList();
      TrainingParameters parameters = TrainingParameters.defaultParams();
      parameters.put(TrainingParameters.ALGORITHM_PARAM, "PERCEPTRON");
      parameters.put(TrainingParameters.CUTOFF_PARAM, 0);
      POSTaggerME.train(
              "eng",
              ObjectStreamUtils.createObjectStream(samples),
              parameters,
              new POSTaggerFactory())
          .serialize(file);
    }
    return file;
  }

  static POSTaggerME load(Path model) throws IOException {
    return new POSTaggerME(new POSModel(model), POSTagFormat.PENN);
  }
}
