package io.pullmark.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.options.Extension;
import io.pullmark.style.StyleChecker;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.Invariants;
import io.pullmark.testkit.Outline;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TaggerProperties {
  private static final Parser PARSER =
      Parser.builder().enable(Extension.values()).sourceSpans(true).build();

  @Provide
  Arbitrary<String> documents() {
    return Documents.any();
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(30),
        Documents.of(
            List.of(
                "a", "I", "n", "t", "s", "1", "000", "www", "http", " ", ".", ",", ":", "/", "-",
                "'", "’", "@", "&", "+", "\uD83D", "\uDE00", "\u200D", "\uFFFC", "語", "。")));
  }

  @Property(seed = "1", tries = 4_000)
  void removingTheWrappersGivesBackTheOriginal(@ForAll("documents") String markdown) {
    List<Event> wrapped = PARSER.parse(markdown).through(new PosFilter()).toList();
    List<Event> unwrapped =
        wrapped.stream()
            .filter(
                e ->
                    !(e instanceof Event.Start start
                        && start.tag() instanceof PosFilter.PartOfSpeech))
            .filter(
                e -> !(e instanceof Event.End end && end.tag() instanceof PosFilter.PartOfSpeech))
            .toList();

    Invariants.assertBalanced(wrapped);
    Invariants.assertSpansNest(wrapped, markdown.length());
    assertThat(withTextsJoined(Outline.of(unwrapped.iterator())))
        .isEqualTo(withTextsJoined(Outline.of(PARSER.parse(markdown))));
  }

  @Property(seed = "2", tries = 10_000)
  void everyCharThatIsNoSpaceIsInOneWord(@ForAll("texts") String text) {
    StringBuilder rest = new StringBuilder();
    long end = 0;
    for (Sentence sentence : Tagger.english().tagText(text)) {
      assertThat(StyleChecker.standard().check(sentence))
          .allMatch(finding -> sentence.span().contains(finding.span()));
      for (Word word : sentence.words()) {
        rest.append(text, (int) end, (int) word.span().start());
        end = word.span().end();
        assertThat(word.text())
            .isNotEmpty()
            .isEqualTo(text.substring((int) word.span().start(), (int) end));
      }
    }

    assertThat(rest + text.substring((int) end)).matches("[\\x00-\\x20\\p{Z}\\u200B\\uFEFF]*");
  }

  private static String withTextsJoined(String outline) {
    return outline.replace("\"", "").replace(" ", "");
  }
}
