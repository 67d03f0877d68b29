package io.pullmark.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.model.Treebank.Sentence;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreebankTest {
  @TempDir Path folder;

  @Test
  void readsWordsWithTheirTagsFromLines() throws IOException {
    Path file = Files.writeString(folder.resolve("a.pos"), "# Note\nRun/VB /NN\nand/or/CC\n");

    assertThat(Treebank.read(file))
        .containsExactly(Samples.sentence("Run/VB /NN"), Samples.sentence("and/or/CC"));
  }

  @Test
  void aWordWithoutAPennTagNamesItsLine() throws IOException {
    Path file = Files.writeString(folder.resolve("a.pos"), "Run/VB\nit\n");
    assertThatThrownBy(() -> Treebank.read(file))
        .hasMessage(file + ":2: expected word/TAG, found \"it\"");

    Files.writeString(file, "it/ZZ\n");
    assertThatThrownBy(() -> Treebank.read(file))
        .hasMessage(file + ":1: \"ZZ\" in \"it/ZZ\" is not a Penn tag");
  }

  @Test
  void readsTextWordsAndTagsAndSkipsRangesAndEmptyNodes() throws IOException {
    String first =
        "# text = Don't = no\n# text_fr = Non\n"
            + row("1-2", "Don't", "_")
            + row("1", "Do", "VB")
            + row("2", "n't", "RB")
            + row("2.1", "go", "VB");

    assertThat(Treebank.read(file(first + "\n\n" + row("1", "Café", "NN"))))
        .containsExactly(
            new Sentence("Don't = no", List.of("Do", "n't"), List.of(PosTag.VB, PosTag.RB)),
            Samples.sentence("Café/NN"));
  }

  @Test
  void thePoundTagIsACurrencySignAndCanBeLearnt() throws IOException {
    String price = row("1", "#", "#") + row("2", "5", "CD") + "\n";
    List<Sentence> sentences = Treebank.read(file(price.repeat(20)));

    assertThat(sentences.get(0).tags()).containsExactly(PosTag.CURRENCY, PosTag.CD);
    assertThat(Trainer.standard().train(sentences).tag(List.of("#", "5")))
        .containsExactly(PosTag.CURRENCY, PosTag.CD);
  }

  @Test
  void otherSpellingsOfPennTagsAreReadAsThoseOfTheEnglishWebTreebank() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String code : "( -LSB- -LCB- ) -RSB- -RCB- ` ' PP$".split(" ", -1)) {
      text.append(row("1", "x", code)).append('\n');
    }

    assertThat(Treebank.read(file(text.toString())))
        .map(sentence -> sentence.tags().get(0).code())
        .containsExactly("-LRB-", "-LRB-", "-LRB-", "-RRB-", "-RRB-", "-RRB-", "``", "''", "PRP$");
  }

  @Test
  void acceptsAByteOrderMarkAndCrLf() throws IOException {
    String text = "\uFEFF" + row("1", "Go", "VB") + "\n" + row("1", "Now", "RB");

    assertThat(Treebank.read(file(text.replace("\n", "\r\n"))))
        .isEqualTo(Samples.sentences("Go/VB", "Now/RB"));
  }

  @Test
  void errorsNameTheFileTheLineAndTheCause() throws IOException {
    assertRefused(file("# a\n1 Go VB\n"), ":2: expected 10 tab-separated columns, found 1");
    assertRefused(file(row("1", "Go", "VERB")), ":1: \"VERB\" in column 5 is not a Penn tag");
    assertRefused(file(row("1", "", "VB")), ":1: the word in column 2 is empty");
    assertRefused(file(row("1", "Go", "VB").repeat(2)), ":2: expected word number 2, found \"1\"");
    assertRefused(file("# nothing\n"), ": no sentences");
    assertRefused(
        Files.writeString(file(""), "\n" + row("1", "é", "NN"), ISO_8859_1), ":2: not UTF-8");
  }

  @Test
  void aMissingFileIsAnIoFailure() {
    assertThatThrownBy(() -> Treebank.read(folder.resolve("none")))
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void aSentenceHasATagForEachWord() {
    assertThatThrownBy(() -> new Sentence("", List.of("Go"), List.of()))
        .hasMessage("1 words, but 0 tags");
  }

  private static String row(String id, String word, String tag) {
    return String.join("\t", id, word, "_", "_", tag, "_", "_", "_", "_", "_") + "\n";
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.conllu"), text);
  }

  private static void assertRefused(Path file, String message) {
    assertThatThrownBy(() -> Treebank.read(file))
        .isInstanceOf(ModelException.class)
        .hasMessage(file + message);
  }
}
