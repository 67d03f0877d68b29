package io.pullmark.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The table of each {@link HtmlPipeline}'s speed, in times that of commonmark-java's plain HTML,
 * and perhaps as a share of its speed in a release.
 */
final class PipelineReport {
  private PipelineReport() {}

  /** Warms all pipelines up on all corpora before any is measured. */
  static Table of(List<Corpus> corpora, int seconds, @Nullable Path release, Chart chart) {
    List<HtmlPipeline> pipelines = HtmlPipeline.all();
    List<UnaryOperator<String>> released =
        release == null ? List.of() : ReleasedPipelines.load(release);
    List<UnaryOperator<String>> rivals = new ArrayList<>(List.of(CommonmarkJobs.plainHtml()));
    for (int i = 0; i < pipelines.size(); i++) {
      rivals.add(pipelines.get(i));
      if (release != null) {
        rivals.add(
            released.get(i)); // Straight after, so that the machine has the least time to drift.
      }
    }
    Turns turns = new Turns(rivals, System::nanoTime);
    corpora.forEach(corpus -> turns.ratios(corpus.documents(), seconds / 2));
    List<double[]> ratios =
        corpora.stream().map(corpus -> turns.ratios(corpus.documents(), seconds)).toList();

    List<String> header = new ArrayList<>(List.of("To commonmark-java's plain HTML"));
    for (Corpus corpus : corpora) {
      header.addAll(
          release == null ? List.of(corpus.name()) : List.of(corpus.name(), "To the release"));
    }
    Table table = new Table(header);
    for (HtmlPipeline pipeline : pipelines) {
      int rival = rivals.indexOf(pipeline);
      List<String> row = new ArrayList<>(List.of(pipeline.title()));
      for (int corpus = 0; corpus < corpora.size(); corpus++) {
        double ratio = ratios.get(corpus)[rival];
        row.add(Table.figure(ratio, "×"));
        if (release != null) {
          row.add(String.format(Locale.ROOT, "%.2f×", ratio / ratios.get(corpus)[rival + 1]));
        }
        chart.add(pipeline.title().replace("`", ""), corpora.get(corpus).name(), ratio);
      }
      table.add(row);
    }
    return table;
  }
}
