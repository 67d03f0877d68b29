package io.pullmark.bench;

import io.pullmark.bench.Jmh.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The table of one job: speed and allocation by library and corpus, and the ratios to peers. */
final class CorpusReport {
  private CorpusReport() {}

  /** Measures Pullmark and its peers on one corpus after another, so that they share conditions. */
  static Table of(
      String title,
      List<Corpus> corpora,
      List<Library> peers,
      BiFunction<Corpus, List<Library>, List<Measurement>> measure) {
    List<Library> libraries = new ArrayList<>(List.of(Library.PULLMARK));
    libraries.addAll(peers);
    List<List<Measurement>> byCorpus =
        corpora.stream().map(corpus -> measure.apply(corpus, libraries)).toList();

    List<String> header = new ArrayList<>(List.of(title));
    corpora.forEach(corpus -> header.add(corpus.name()));
    header.add("geometric mean");
    Table table = new Table(header);
    for (int library = 0; library < libraries.size(); library++) {
      List<String> row = new ArrayList<>(List.of(libraries.get(library).title));
      for (int corpus = 0; corpus < corpora.size(); corpus++) {
        row.add(describe(byCorpus.get(corpus).get(library), corpora.get(corpus).bytes()));
      }
      table.add(row);
    }
    for (int peer = 1; peer < libraries.size(); peer++) {
      table.add(ratios(libraries.get(peer), peer, byCorpus));
    }
    return table;
  }

  private static String describe(Measurement measured, long bytes) {
    return Table.figure(bytes / 1e6 / measured.seconds(), " MB/s, ")
        + Table.figure(measured.allocatedBytes() / bytes, " B/B");
  }

  private static List<String> ratios(Library peer, int index, List<List<Measurement>> byCorpus) {
    List<String> row = new ArrayList<>(List.of("Pullmark / " + peer.title));
    double logSum = 0;
    for (List<Measurement> measured : byCorpus) {
      double ratio = measured.get(index).seconds() / measured.get(0).seconds();
      row.add(Table.figure(ratio, "×"));
      logSum += Math.log(ratio);
    }
    row.add(Table.figure(Math.exp(logSum / byCorpus.size()), "×"));
    return row;
  }
}
