package io.pullmark.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainerTest {
  @TempDir Path folder;

  @Test
  void learnsToTellAWordsTagsByContext() {
    Model model = Samples.tinyModel();

    assertThat(Samples.codes(model, "The dogs run .")).isEqualTo("DT NNS VBP .");
    assertThat(Samples.codes(model, "The run ended .")).isEqualTo("DT NN VBD .");
  }

  @Test
  void learnsFromASingleWord() {
    assertThat(Samples.codes(Trainer.standard().train(Samples.sentences("Go/VB")), "Go "))
        .isEqualTo("VB NN");
    assertThat(Samples.codes(Trainer.standard().train(Samples.sentences("Tea/NN")), "Go"))
        .isEqualTo("NN");
  }

  @Test
  void frequentWordsAreLimitedToTheTagsThatTheyHad() {
    Model model = Trainer.standard().train(Samples.repeated(60, Samples.SENTENCES));

    assertThat(Samples.json(model)).contains("\"dogs\": \"NNS\"", "\"run\": [\"NN\", \"VBP\"]");
  }

  @Test
  void givesTheSameBytesInAnyLocale() {
    List<Treebank.Sentence> sentences = Samples.sentences("It/PRP IS/VBZ 1/CD", "I/PRP win/VBP");
    byte[] expected = Samples.binary(Trainer.standard().train(sentences));
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(Samples.binary(Trainer.standard().train(sentences))).isEqualTo(expected);
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void reportsEachEpoch() {
    List<String> lines = new ArrayList<>();

    Trainer.standard().withProgress(lines::add).withEpochs(2).train(Samples.SENTENCES);

    assertThat(lines).hasSize(3).startsWith("Training on 5 sentences, 23 words");
    assertThat(lines.get(2)).matches("Epoch 2 of 2: \\d+\\.\\d\\d% right");
  }

  @Test
  void keepsNoAddresses() {
    List<Treebank.Sentence> sentences =
        Samples.sentences(
            "Write/VB to/IN zq@qz.example/ADD or/CC Zq@QZ/GW now/RB",
            "See/VB ftp://qz/zq/ADD ,/, www.qz/ADD ,/, qz.org/NNP and/CC qz.example/zq/ADD");

    String json = Samples.json(Trainer.standard().train(Samples.repeated(3, sentences)));

    assertThat(json)
        .contains("<email>", "<url>", "<dotted>")
        .doesNotContainIgnoringCase("qz", "zq");
  }

  @Test
  void trainsOnCurlyQuotesAsOnStraightOnes() {
    Model curly = Trainer.standard().train(Samples.sentences("“/`` It/PRP ’s/VBZ ”/''"));
    Model straight = Trainer.standard().train(Samples.sentences("\"/`` It/PRP 's/VBZ \"/''"));

    assertThat(Samples.json(curly)).isEqualTo(Samples.json(straight));
  }

  @Test
  void keepsWordNetsWordsWithTheirInflections() throws IOException {
    writeWordNet();

    assertThat(Samples.json(Trainer.standard().withWordNet(folder).train(Samples.SENTENCES)))
        .contains(
            "\"fly\": \"VB|NN\"",
            "\"flies\": \"VBZ|NNS\"",
            "\"flew\": \"VBD\"",
            "\"baking\": \"VBG\"",
            "\"boxes\": \"NNS\"",
            "\"mice\": \"NNS\"",
            "\"oslo\": \"NNP\"",
            "\"nicer\": \"JJR\"",
            "\"best\": \"JJS\"",
            "\"soon\": \"RB\"")
        .doesNotContain("fruit");
  }

  @Test
  void refusesAMissingOrMalformedWordNet() throws IOException {
    Trainer trainer = Trainer.standard().withWordNet(folder);
    assertThatThrownBy(() -> trainer.train(Samples.SENTENCES))
        .isInstanceOf(UncheckedIOException.class);

    writeWordNet();
    Path verbs = Files.writeString(folder.resolve("data.verb"), "\nnonsense\n");
    assertThatThrownBy(() -> trainer.train(Samples.SENTENCES))
        .isInstanceOf(ModelException.class)
        .hasMessage(verbs + ":2: not in WordNet's format");
  }

  @Test
  void needsAnEpochAndAWord() {
    assertThatIllegalArgumentException().isThrownBy(() -> Trainer.standard().withEpochs(0));
    assertThatIllegalArgumentException().isThrownBy(() -> Trainer.standard().train(List.of()));
  }

  private void writeWordNet() throws IOException {
    Files.writeString(folder.resolve("cntlist.rev"), "fly%2:38:00:: 1 9\nfly%1:05:00:: 1 2\n");
    Files.writeString(
        folder.resolve("data.noun"), "  1 licence\n1 05 n 04 fly 0 fruit_fly 0 box 0 Oslo 0\n");
    Files.writeString(folder.resolve("data.verb"), "1 38 v 02 fly 0 bake 0\n");
    Files.writeString(folder.resolve("data.adj"), "1 00 a 01 nice(p) 0\n");
    Files.writeString(folder.resolve("data.adv"), "1 02 r 01 soon 0\n");
    Files.writeString(folder.resolve("noun.exc"), "mice mouse\n");
    Files.writeString(folder.resolve("verb.exc"), "flew fly\n");
    Files.writeString(folder.resolve("adj.exc"), "best good\n");
  }
}
