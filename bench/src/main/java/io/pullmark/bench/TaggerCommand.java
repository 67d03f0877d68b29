package io.pullmark.bench;

import io.pullmark.bench.TaggerBenchmark.Rival;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bin/bench tagger}. */
@Command(
    name = "tagger",
    description = "Tags the prose of a folder, beside OpenNLP, and loads the model.")
final class TaggerCommand implements Callable<Integer> {
  private static final int LOADS = 10;

  @Parameters(index = "0", paramLabel = "TREEBANK", description = "What to train OpenNLP on.")
  Path treebank = Path.of("");

  @Parameters(index = "1", paramLabel = "FOLDER", description = "A folder of English Markdown.")
  Path folder = Path.of("");

  @Option(
      names = "--release",
      paramLabel = "JAR",
      description = "The pullmark.jar of a release, whose time to load is measured too.")
  @Nullable Path release;

  @Mixin Jmh jmh = new Jmh();

  @Override
  public Integer call() throws IOException {
    if (release != null && !Files.isRegularFile(release)) {
      throw new NoSuchFileException(release.toString());
    }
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
    Main.OUT.println("The best of " + LOADS + " new JVMs, in turns.\n\n" + loadTable());
    return 0;
  }

  private Table loadTable() throws IOException {
    Map<String, ModelLoad> best = new LinkedHashMap<>();
    for (int turn = 0; turn < LOADS; turn++) {
      best.merge("Pullmark", ModelLoad.measure(List.of()), ModelLoad::faster);
      if (release != null) {
        best.merge("The release", ModelLoad.measure(List.of(release)), ModelLoad::faster);
      }
    }
    Table table = new Table(List.of("To load the model", "time", "heap"));
    best.forEach(
        (name, load) ->
            table.add(
                List.of(
                    name,
                    Table.figure(load.nanos() / 1e6, " ms"),
                    Table.figure(load.heapBytes() / 1e6, " MB"))));
    return table;
  }
}
