package io.pullmark.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.model.PosTag;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In each sentence, the main verb is in braces. */
class TechnicalProseTest {
  private static final Set<PosTag> MAIN_VERBS =
      Set.of(PosTag.VB, PosTag.VBD, PosTag.VBP, PosTag.VBZ);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{Press} Enter.",
        "{Tap} Done.",
        "{Open} Settings.",
        "The test {passes}.",
        "The compiler {checks} types.",
        "Each filter {maps} events."
      })
  void aVerbThatIsAlsoANounIsFound(String marked) {
    assertThat(findsVerb(marked)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Compiler options", "Test reports", "A table of error codes."})
  void aPhraseGetsNoVerb(String phrase) {
    assertThat(Tagger.english().tagMarkdown(phrase).get(0).words())
        .noneMatch(word -> MAIN_VERBS.contains(word.tag()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"verbs-dev.txt", "verbs-test.txt"})
  void theVerbIsFoundInNineOfTenUnseenSentences(String file) throws IOException {
    List<String> sentences =
        Files.readAllLines(Shared.projectRoot().resolve("model/data").resolve(file)).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();

    long found = sentences.stream().filter(TechnicalProseTest::findsVerb).count();

    System.out.println(file + ": the verb is found in " + found + " of " + sentences.size());
    assertThat((double) found / sentences.size()).isGreaterThanOrEqualTo(0.9);
  }

  private static boolean findsVerb(String marked) {
    return Tagger.english().tagMarkdown(marked.replace("{", "").replace("}", "")).stream()
        .flatMap(sentence -> sentence.words().stream())
        .anyMatch(
            word -> word.span().start() == marked.indexOf('{') && MAIN_VERBS.contains(word.tag()));
  }
}
