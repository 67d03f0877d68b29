package io.pullmark.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenizingTest {
  /** In each text, ¦ marks a cut that no space shows. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "I ca¦n't¦, it¦’s John¦'s¦; we¦'ll can¦not gon¦na do¦nt",
        "O'Neil¦'s dogs¦' 1980's '90s",
        "well¦-¦known e-mail non-profit and¦/¦or w/o AT&T snake_case",
        "Dr. J. Smith of the U.S. left at 5¦p.m vs. No. 7 etc¦.",
        "$¦1,000.50 is 5¦% of 3¦,¦4 at 10:30¦am on 1/2/2020 in 1990¦-¦1995 555-1234 20th",
        "(¦https://a.b/c?d=e¦)¦, www.a.bc¦. first.last+x@a-b.cd¦! main.rs",
        "“¦Wait¦...¦”¦—¦what¦?! -- fine :) the end¦.¦Then C++ C#",
        "naïve cafe\u0301 日本語の¦Java¦です。¦次 👩‍👩‍👧¦🇯🇵¦👍🏽"
      })
  void tokensAreCutAsTheTreebankCutsThem(String marked) {

    assertThat(
            Tagger.english().tagText(marked.replace("¦", "")).stream()
                .flatMap(sentence -> sentence.words().stream())
                .map(word -> word.text() + (word.spaceAfter() ? " " : "¦"))
                .collect(Collectors.joining()))
        .isEqualTo(marked + " ");
  }

  /** In each text, ¦ marks the start of a sentence. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "It ended. ¦iOS is next. ¦macOS follows! ¦npm does too.",
        "Choose plan B. ¦Then wait.",
        "It is written in C. ¦The rest is in R. ¦If so, stop.",
        "See appendix A. ¦Readers like it. ¦Press Ctrl+C. ¦Output stops.",
        "Take logs, dumps, etc. ¦Then leave. ¦Ask Acme Inc. ¦They know.",
        "J. A. Smith met George W. Bush and John F. Kennedy.",
        "Use a phone, e.g. iPhone 12 vs. The Other One, etc. and wait... then go.",
        "Plan B. is the one."
      })
  void sentencesStartAtNamesInLowerCaseAndAfterLabels(String marked) {
    assertThat(Tagger.english().tagText(marked.replace("¦", "")))
        .extracting(Sentence::text)
        .containsExactly(marked.split(" ¦", -1));
  }

  @Test
  void sentencesEndAtStopsThatAreNoAbbreviations() {
    assertThat(
            Tagger.english()
                .tagText("Dr. Lee paid 1.50, e.g. twice. \"Why?\" she asked. (No.) Yes! 終わり。次"))
        .extracting(Sentence::text)
        .containsExactly(
            "Dr. Lee paid 1.50, e.g. twice.", "\"Why?\" she asked.", "(No.)", "Yes!", "終わり。", "次");
  }
}
