package io.pullmark.bench;

import io.pullmark.bench.TaggerBenchmark.Rival;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code bin/bench tagger}. */
@Command(name = "tagger", description = "Tags the prose of a folder, beside OpenNLP.")
final class TaggerCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "TREEBANK", description = "What to train OpenNLP on.")
  Path treebank = Path.of("");

  @Parameters(index = "1", paramLabel = "FOLDER", description = "A folder of English Markdown.")
  Path folder = Path.of("");

  @Mixin Jmh jmh = new Jmh();

  @Override
  public Integer call() throws IOException {
    long words =
        TaggerBenchmark.sentences(Corpus.load(folder)).stream().mapToLong(List::size).sum();
    Path model =
        OpenNlp.train(
            treebank, Path.of(System.getProperty("pullmark.root", "."), "bench", "target"));
    List<Rival> rivals = List.of(Rival.values());
    List<Jmh.Measurement> measured =
        jmh.measure(
            TaggerBenchmark.class,
            rivals.stream()
                .map(rival -> Map.of("folder", folder, "openNlpModel", model, "rival", rival))
                .toList());

    Table table =
        new Table(
            List.of(
                Table.figure((double) words, " words"),
                "words/s",
                "to OpenNLP",
                "to the reference"));
    for (int i = 0; i < rivals.size(); i++) {
      double seconds = measured.get(i).seconds();
      table.add(
          List.of(
              rivals.get(i).title,
              Table.figure(words / seconds, ""),
              Table.figure(measured.get(rivals.indexOf(Rival.OPENNLP)).seconds() / seconds, "×"),
              Table.figure(
                  measured.get(rivals.indexOf(Rival.REFERENCE)).seconds() / seconds, "×")));
    }
    Main.OUT.println(jmh.describe() + "\n\n" + table);
    return 0;
  }
}
