package io.pullmark.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The table of each {@link Pipeline}'s speed, in times that of commonmark-java's plain HTML. */
final class PipelineReport {
  private PipelineReport() {}

  /** Warms all pipelines up on all corpora before any is measured. */
  static Table of(List<Corpus> corpora, int seconds, Chart chart) {
    List<Pipeline> pipelines = Pipeline.all();
    List<UnaryOperator<String>> rivals = new ArrayList<>(List.of(CommonmarkJobs.plainHtml()));
    pipelines.forEach(pipeline -> rivals.add(pipeline::render));
    Turns turns = new Turns(rivals, System::nanoTime);
    corpora.forEach(corpus -> turns.ratios(corpus.documents(), seconds / 2));
    List<double[]> ratios =
        corpora.stream().map(corpus -> turns.ratios(corpus.documents(), seconds)).toList();

    List<String> header = new ArrayList<>(List.of("To commonmark-java's plain HTML"));
    corpora.forEach(corpus -> header.add(corpus.name()));
    Table table = new Table(header);
    for (int i = 0; i < pipelines.size(); i++) {
      String title = pipelines.get(i).title();
      List<String> row = new ArrayList<>(List.of(title));
      for (int corpus = 0; corpus < corpora.size(); corpus++) {
        double ratio = ratios.get(corpus)[i + 1];
        row.add(Table.figure(ratio, "×"));
        chart.add(title.replace("`", ""), corpora.get(corpus).name(), ratio);
      }
      table.add(row);
    }
    return table;
  }
}
