package io.pullmark.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.model.reference.ReferenceTagger;
import io.pullmark.testkit.Shared;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReferenceTaggerTest {
  private static final ReferenceTagger ENGLISH = ReferenceTagger.of(Samples.json(Model.english()));
  private static final List<String> PIECES =
      Samples.words(
          "the The run that to s ing  ’ “ \" . .com .rs www. @ :// 7 - İ ß 語 😀 \uD800 \0 \t EDGE NONE <noun> internationalisation");

  @Test
  void agreesOnTheWholeDevFile() {
    for (Treebank.Sentence sentence : Treebank.read(Shared.path("treebank/en_ewt-ud-dev.conllu"))) {
      assertThat(codes(Model.english(), sentence.words()))
          .as(sentence.text())
          .isEqualTo(ENGLISH.tag(sentence.words()));
    }
  }

  @Test
  void agreesOnOddWords() {
    assertAgreementOnOddWords(Model.english(), ENGLISH);
  }

  @Test
  void agreesOnATinyModel() {
    Model model = Samples.tinyModel();

    assertAgreementOnOddWords(model, ReferenceTagger.of(Samples.json(model)));
  }

  private static void assertAgreementOnOddWords(Model model, ReferenceTagger reference) {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      List<String> words =
          Stream.generate(() -> oddWord(random))
              .limit(random.nextInt(i % 20 == 0 ? 200 : 40))
              .toList();
      assertThat(codes(model, words)).as("%s", words).isEqualTo(reference.tag(words));
    }
  }

  private static String oddWord(Random random) {
    return random
        .ints(1 + random.nextInt(3), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static List<String> codes(Model model, List<String> words) {
    return model.tag(words).stream().map(PosTag::code).toList();
  }
}
