package io.pullmark.style;

import static io.pullmark.style.WordPattern.tag;
import static io.pullmark.style.WordPattern.word;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.grammar.SentenceWords;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.model.PosTag;
import io.pullmark.tagger.Tagger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StyleCheckerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          passive-voice      | The file was *not* deleted, and I have been there.  | was not deleted
          passive-voice      | She has written it, and he is writing.              |
          weasel-word        | Experts say that it is very fast.                   | Experts say, very
          repeated-word      | Open The the door that that man had had.            | The the
          repeated-word      | Call `f` `f` on 1 1 and yes, yes.                   |
          announcement       | Here we’ll now show it, and we will leave.          | we’ll now show
          future-progressive | They will be testing it, and it will be good.       | will be testing
          abstract-noun      | The lion likes the implementation and its darkness. | implementation, darkness
          academic-ad-word   | A big theoretical plan works well.                  | theoretical
          ad-word            | A big theoretical plan does not work well.          | big, well
          be-verb            | It's John's dog, and they were here.                | 's, were
          preposition        | I know that it sat on a mat in Paris.               | on, in
          """)
  void eachRuleFindsItsWordsAndNoOthers(String rule, String markdown, String found) {
    assertThat(
            Tagger.english().tagMarkdown(markdown).stream()
                .flatMap(sentence -> StyleChecker.standard().check(sentence).stream())
                .filter(finding -> finding.rule().id().equals(rule))
                .map(Finding::text)
                .collect(Collectors.joining(", ")))
        .isEqualTo(found == null ? "" : found);
  }

  @Test
  void aRepeatGivesBackWordsThatTheRestNeeds() {
    SentenceWords words =
        new SentenceWords(Tagger.english().tagText("the the the end").get(0).words(), null);

    assertThat(tag(PosTag.DT).upTo(5).then(word("THE")).then(word("end")).endOfMatch(words, 0))
        .isEqualTo(4);
    assertThat(word("the").upTo(2).then(word("end")).endOfMatch(words, 0)).isEqualTo(-1);
  }

  @Test
  void aPatternThatMakesNoSenseIsRefusedWhenItIsBuilt() {
    assertThatThrownBy(() -> word("a").upTo(-1)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> word("a").then(null)).hasMessage("next");
  }

  @Test
  void aWarningWinsOverAHighlightInTheFilter() {
    assertThat(
            HtmlRenderer.standard()
                .render(
                    Parser.gfm()
                        .parse("It was taken.")
                        .through(StyleChecker.standard().marking(Tagger.english()))))
        .contains(
            "<mark class=\"style-warning style-passive-voice\" title=\"passive voice hides who acts\">was</mark>")
        .doesNotContain("be-verb");
  }

  @Test
  void anUnknownRuleCannotBeTurnedOff() {
    assertThatThrownBy(() -> StyleChecker.standard().without("passive"))
        .hasMessageContaining("passive-voice");
  }
}
