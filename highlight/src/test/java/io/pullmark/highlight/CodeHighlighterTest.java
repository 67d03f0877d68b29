package io.pullmark.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeHighlighterTest {
  private final CodeHighlighter highlighter = CodeHighlighter.standard();

  @ParameterizedTest
  @MethodSource("io.pullmark.highlight.Sample#all")
  void coloursASampleUnderEachOfItsNamesInAnyCase(Sample sample) {
    for (String name : Languages.find(sample.language()).names()) {
      assertThat(Marked.of(name, sample.code())).isEqualTo(sample.marked());
      assertThat(Marked.of(name.toUpperCase(Locale.ROOT), sample.code()))
          .isEqualTo(sample.marked());
    }
  }

  @Test
  void everyLanguageHasASampleWithTokens() {
    assertThat(Sample.all()).allMatch(sample -> sample.marked().contains("«"));
    assertThat(Sample.all().stream().map(Sample::language).distinct())
        .containsExactlyElementsOf(Languages.ALL.stream().map(l -> l.names().get(0)).toList());
  }

  @Test
  void listsEveryNameOnce() {
    assertThat(highlighter.languages())
        .containsExactlyElementsOf(
            Languages.ALL.stream().flatMap(l -> l.names().stream()).sorted().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rust,ignore", "rust{1,3}", "rs:main.rs", "Rust,no_run,panics"})
  void ignoresOptionsAfterTheName(String infoWord) {
    assertThat(Marked.of(infoWord, "let n")).isEqualTo("«keyword let» n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "text", "rusty", "c--", ",rust"})
  void leavesAnUnknownLanguagePlain(String infoWord) {
    assertThat(highlighter.highlight(infoWord, "if (n) return \"hi\";\n")).isEmpty();
  }

  @Test
  void keepsCarriageReturnsOutOfTokens() {
    assertThat(Marked.of("c", "// a\r\nint n;\r\n"))
        .isEqualTo("«comment // a»\r\n«type int» n;\r\n");
  }

  @Test
  void leavesOnlyTheLongLinePlain() {
    String longest = "//" + "x".repeat(LongLines.MAX_LENGTH - 2);
    assertThat(Marked.of("c", longest + "\n" + longest + "x\nint n;"))
        .isEqualTo("«comment " + longest + "»\n" + longest + "x\n«type int» n;");
  }

  @Test
  void carriesNoStateFromBlockToBlock() {
    assertThat(Marked.of("c", "/* open\n")).isEqualTo("«comment /* open»\n");
    assertThat(Marked.of("c", "int n;")).isEqualTo("«type int» n;");
  }

  @Test
  void givesEveryThreadTheSameTokens() throws Exception {
    List<Sample> samples = Sample.all();
    Callable<List<String>> task =
        () -> samples.stream().map(s -> Marked.of(s.language(), s.code())).toList();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<List<String>> result : threads.invokeAll(Collections.nCopies(100, task))) {
        assertThat(result.get()).isEqualTo(samples.stream().map(Sample::marked).toList());
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void startsNoThreadOfAwt() {
    Sample.all().forEach(sample -> highlighter.highlight(sample.language(), sample.code()));
    assertThat(Thread.getAllStackTraces().keySet())
        .map(Thread::getName)
        .noneMatch(name -> name.startsWith("AWT") || name.startsWith("Java2D"));
  }

  @Test
  void theManualListsEveryLanguageAndClass() throws IOException {
    List<String> rows =
        Files.readAllLines(Shared.projectRoot().resolve("docs/highlighting.md")).stream()
            .filter(line -> line.startsWith("| `"))
            .map(row -> row.replaceAll("[|`, ]+", " ").strip())
            .toList();
    assertThat(rows.stream().filter(row -> !row.startsWith("hl-")))
        .containsExactlyElementsOf(
            Languages.ALL.stream().map(l -> String.join(" ", l.names())).toList());
    assertThat(rows.stream().filter(row -> row.startsWith("hl-")))
        .map(row -> row.substring(0, row.indexOf(' ')))
        .containsExactlyElementsOf(StylesheetTest.CLASSES);
  }
}
