package io.pullmark.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import com.sun.management.ThreadMXBean;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class EnglishModelTest {
  private final Model model = Model.english();

  @Test
  void tagsByContext() {
    assertThat(Samples.codes(model, "We want to book a room .")).isEqualTo("PRP VBP TO VB DT NN .");
    assertThat(Samples.codes(model, "The book was written by her ."))
        .isEqualTo("DT NN VBD VBN IN PRP .");
  }

  @Test
  void guessesUnknownWords() {
    assertThat(Samples.codes(model, "She glorped the 73 frobnicators snarkily in Zembla"))
        .isEqualTo("PRP VBD DT CD NNS RB IN NNP");
    assertThat(Samples.codes(model, "Write to a@example.org or see https://example.org"))
        .isEqualTo("VB IN ADD CC VB ADD");
  }

  @Test
  void curlyQuotesCountAsStraight() {
    assertThat(Samples.codes(model, "“ It ’s Ann ’s book . ”"))
        .isEqualTo(Samples.codes(model, "\" It 's Ann 's book . \""))
        .isEqualTo("`` PRP VBZ NNP POS NN . ''");
  }

  @Test
  void anEmptyWordIsANounToItsNeighbours() {
    assertThat(model.tag(List.of("The", "", "works", "well")))
        .containsExactly(PosTag.DT, PosTag.NN, PosTag.VBZ, PosTag.RB);
    assertThat(model.tag(List.of("The", "works", "are", "")))
        .containsExactly(PosTag.DT, PosTag.NNS, PosTag.VBP, PosTag.NN);
  }

  @Test
  void readsAndWritesOnlyWhatItIsTold() {
    PosTag[] tags = new PosTag[3];

    model.tag("**the**cat!".toCharArray(), new int[] {2, 5, 7, 10, -1, -1}, 2, tags);

    assertThat(tags).containsExactly(PosTag.DT, PosTag.NN, null);
    assertThat(model.tag(List.of())).isEmpty();
  }

  @Test
  void refusesBoundsThatDontFit() {
    char[] chars = "cat".toCharArray();
    for (int[] bounds : new int[][] {{0}, {0, 4}, {2, 1}, {-1, 2}, {9, 9}}) {
      assertThatIndexOutOfBoundsException()
          .isThrownBy(() -> model.tag(chars, bounds, 1, new PosTag[1]));
    }
  }

  @Test
  void takesHugeWordsAndSentences() {
    assertThat(model.tag(List.of("the", "a.bc:/".repeat(300_000), "é".repeat(2_000_000))))
        .hasSize(3)
        .startsWith(PosTag.DT);
    assertThat(model.tag(Collections.nCopies(300_000, "zxq"))).hasSize(300_000);
  }

  @Test
  void allocatesNothingPerKnownWord() {
    char[] chars = "it ’s 42 works".toCharArray();
    int[] pattern = {0, 2, 3, 5, 6, 8, 9, 14};
    PosTag[] tags = new PosTag[100_000];
    int[] bounds = IntStream.range(0, 2 * tags.length).map(i -> pattern[i % 8]).toArray();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    model.tag(chars, bounds, 4, tags);

    long before = threads.getCurrentThreadAllocatedBytes();
    model.tag(chars, bounds, tags.length, tags);

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(tags.length / 10);
  }

  @Test
  void threadsGetTheSameTags() {
    List<List<String>> sentences =
        IntStream.range(0, 20_000)
            .mapToObj(
                i ->
                    List.of(
                        "They", Integer.toString(i % 3000, 36) + (i % 7 < 3 ? "ed" : "ly"), "it"))
            .toList();

    assertThat(sentences.parallelStream().map(model::tag).toList())
        .isEqualTo(sentences.stream().map(model::tag).toList());
  }

  @Test
  void isSmallAndHoldsNoAddresses() {
    Pattern address =
        Pattern.compile("\\w@|@\\w|://|www\\.|\\w\\.[a-z]{2}", Pattern.CASE_INSENSITIVE);

    assertThat(Samples.binary(model).length).isLessThan(4_000_000);
    assertThat(Samples.json(model).lines().filter(address.asPredicate())).isEmpty();
  }

  @Test
  void shipsWithItsCredits() throws IOException {
    Path notice = Shared.projectRoot().resolve("model/target/classes/META-INF/NOTICE");

    assertThat(Files.readString(notice, UTF_8))
        .contains("Silveira", "CC BY-SA 4.0", "WordNet 3.0 Copyright 2006");
  }

  @Test
  void getsNineteenInTwentyRightOnTheDevFile() {
    int words = 0;
    int right = 0;
    for (Treebank.Sentence sentence : Treebank.read(Shared.path("treebank/en_ewt-ud-dev.conllu"))) {
      List<PosTag> tags = model.tag(sentence.words());
      for (int i = 0; i < tags.size(); i++) {
        words++;
        right += tags.get(i) == sentence.tags().get(i) ? 1 : 0;
      }
    }
    assertThat((double) right / words).isGreaterThan(0.95);
  }

  @Test
  @EnabledIfSystemProperty(named = "retrain", matches = "true", disabledReason = "needs -Dretrain")
  void isWhatTheTrainerMakes() {
    Path wordNet = Path.of("/usr/share/wordnet");
    List<Treebank.Sentence> sentences =
        new ArrayList<>(Treebank.read(Shared.path("treebank/en_ewt-ud-train.conllu")));
    sentences.addAll(Treebank.read(Shared.projectRoot().resolve("model/data/technical.pos")));

    Model rebuilt = Trainer.standard().withWordNet(wordNet).train(sentences);

    assertThat(Arrays.mismatch(Samples.binary(rebuilt), Samples.binary(model))).isEqualTo(-1);
  }
}
