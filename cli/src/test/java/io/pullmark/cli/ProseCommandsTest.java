package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProseCommandsTest {
  @TempDir Path folder;

  private static double figure(String report, String name) {
    Matcher figure = Pattern.compile("(?m)^" + name + ".*: ([0-9.]+)%$").matcher(report);
    assertThat(figure.find()).as(report).isTrue();
    return Double.parseDouble(figure.group(1));
  }

  @Test
  void tagPrintsATableJsonOrConllu() {
    assertThat(Run.of("\n> *The*.", "tag").out())
        .startsWith("2:4      The                  DT    determiner\n2:8 ");
    assertThat(Run.of("The", "tag", "--format", "json").out())
        .isEqualTo(
            """
            [
            {"file":"standard input","text":"The","words":[\
            {"text":"The","tag":"DT","kind":"PROSE","line":1,"column":1,"span":[0,3]}]}
            ]
            """);
    assertThat(Run.of("The.", "tag", "--format", "conllu").out())
        .startsWith(
            "# sent_id = 1\n# text = The.\n1\tThe\t_\t_\tDT\t_\t_\t_\t_\tSpaceAfter=No|TokenRange=0:3\n");
  }

  @Test
  void posWrapsWordsWhenRendering() {
    assertThat(Run.of("The", "--pos").out())
        .isEqualTo("<p><span class=\"pos-dt pos-determiner\">The</span></p>\n");
  }

  @Test
  void lintFailsOnWarningsAlone() {
    assertThat(Run.of("# A\nIt was\ntaken.", "lint"))
        .isEqualTo(
            new Run(
                1,
                "standard input:2:4: \"was taken\": passive voice hides who acts [passive-voice]\n",
                ""));
    assertThat(Run.of("It was taken.", "lint", "--disable", "passive-voice", "--format", "json"))
        .isEqualTo(Run.success("[]\n"));
    assertThat(Run.of("It is.", "lint", "--highlights"))
        .isEqualTo(Run.success("standard input:1:4: \"is\": form of \"be\" [be-verb]\n"));
    assertThat(Run.of("a a", "lint", "--format", "json").out())
        .contains("\"line\":1,\"column\":1,\"span\":[0,3],\"rule\":\"repeated-word\"");
    assertThat(Run.of("", "lint", "--disable", "nope").err())
        .hasLineCount(1)
        .contains("no rule 'nope'", "pullmark lint --help");
  }

  @Test
  void theLintPageHasALegendAndNoScriptsOfTheDocuments() {
    Run run = Run.of("It was taken.<script>", "lint", "--html");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .contains(">passive-voice</mark> <b>1</b>", ">taken</mark>")
        .doesNotContain("<script");
  }

  @ParameterizedTest
  @ValueSource(strings = {"own.bin", "own.json"})
  void aTrainedModelIsUsedAndEvaluated(String name) throws IOException {
    String sentence =
        "# text = The end.\n1\tThe\t_\t_\tUH\t_\t_\t_\t_\t_\n2\tend.\t_\t_\tFW\t_\t_\t_\t_\t_\n\n";
    Path treebank = Files.writeString(folder.resolve("own.conllu"), sentence.repeat(30));
    Path model = folder.resolve(name);

    assertThat(Run.of("", "train", treebank, "-o", model, "--epochs", 3).exitCode()).isZero();
    assertThat(Run.of("The end", "tag", "--model", model).out()).contains("interjection");
    String report = Run.of("", "evaluate", treebank, "--model", model).out();
    assertThat(figure(report, "accuracy")).isEqualTo(100);
    assertThat(figure(report, "token F1"))
        .isEqualTo(40); // One of 2 gold and 3 own tokens is shared.
  }

  @Test
  void aBadModelOrTreebankGetsOneLine() throws IOException {
    Path junk = Files.writeString(folder.resolve("junk"), "junk\n");

    assertThat(Run.of("", "tag", "--model", junk).err())
        .hasLineCount(1)
        .startsWith("pullmark: " + junk);
    assertThat(Run.of("", "evaluate", junk).err())
        .hasLineCount(1)
        .startsWith("pullmark: " + junk + ":1");
    assertThat(Run.of("", "--pos", "--model", folder.resolve("none")).err())
        .hasLineCount(1)
        .contains("no such file");
  }

  @Test
  void theEnglishModelAndTheTokenizerMeetTheirTargets() {
    String report = Run.of("", "evaluate", Shared.path("treebank/en_ewt-ud-test.conllu")).out();

    assertThat(figure(report, "accuracy")).isGreaterThanOrEqualTo(95.0);
    assertThat(figure(report, "token F1")).isGreaterThanOrEqualTo(98.5);
  }
}
