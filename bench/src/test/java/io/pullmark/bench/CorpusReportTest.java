package io.pullmark.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.bench.Jmh.Measurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusReportTest {
  @Test
  void ratiosAreOfTimesAndTheirMeanIsGeometric() {
    List<Corpus> corpora =
        List.of(
            new Corpus(Path.of("a"), List.of(), 2_000_000),
            new Corpus(Path.of("b"), List.of(), 8_000_000));

    Table table =
        CorpusReport.of(
            "Job",
            corpora,
            List.of(Library.FLEXMARK),
            (corpus, libraries) ->
                List.of(new Measurement(1, 8e6), new Measurement(corpus.bytes() / 1e6, 8e6)));

    assertThat(table)
        .hasToString(
            """
            | Job                 |                 a |                 b | geometric mean |
            |---------------------|------------------:|------------------:|---------------:|
            | Pullmark            | 2.0 MB/s, 4.0 B/B | 8.0 MB/s, 1.0 B/B |                |
            | flexmark            | 1.0 MB/s, 4.0 B/B | 1.0 MB/s, 1.0 B/B |                |
            | Pullmark / flexmark |              2.0× |              8.0× |           4.0× |
            """);
  }

  @Test
  void aCorpusIsTheMarkdownOfAFolderMeasuredInBytes(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("other.txt"), "x");
    assertThatThrownBy(() -> Corpus.load(folder)).hasMessageEndingWith("holds no Markdown");

    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("a.MD"), "語");
    assertThat(Corpus.load(folder)).isEqualTo(new Corpus(folder, List.of("語"), 3));
  }
}
