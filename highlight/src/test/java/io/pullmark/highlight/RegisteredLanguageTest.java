package io.pullmark.highlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.pullmark.html.Highlighter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegisteredLanguageTest {
  private static final Highlighter RULES =
      RegexHighlighter.builder()
          .rule("hl-comment", ";.*")
          .rule("", "\\.\\w+")
          .rule("hl-meta", "^%|x*")
          .rule("hl-keyword", "to\\b")
          .build();

  @Test
  void theFirstRuleAtEachPlaceWinsAndNoneStartsWithinAWord() {
    assertThat(mark(RULES, "", "to into a.to % ; to\n% to"))
        .isEqualTo("«keyword to» into a.to % «comment ; to»\n«meta %» «keyword to»");
  }

  @Test
  void aLanguageAnswersToEachNameInAnyCaseWithOptions() {
    CodeHighlighter highlighter = CodeHighlighter.standard().withLanguage(RULES, "Logo", "lgo");

    assertThat(mark(highlighter, "LOGO,ignore", "to")).isEqualTo("«keyword to»");
    assertThat(mark(highlighter, "lgo", "to")).isEqualTo("«keyword to»");
    assertThat(mark(highlighter, "rust", "let to")).isEqualTo("«keyword let» to");
    assertThat(highlighter.languages()).contains("logo", "lgo", "rust");
  }

  @Test
  void aLanguageReplacesABuiltInOneOnlyInTheNewHighlighter() {
    CodeHighlighter highlighter = CodeHighlighter.standard().withLanguage(RULES, "rust");

    assertThat(mark(highlighter, "rust", "let to")).isEqualTo("let «keyword to»");
    assertThat(Marked.of("rust", "let to")).isEqualTo("«keyword let» to");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a b", "a.b"})
  void aNameThatNoFenceCouldSelectIsRefused(String name) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CodeHighlighter.standard().withLanguage(RULES, name))
        .withMessageContaining('"' + name + '"');
  }

  @Test
  void aClassWithoutAColourIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RegexHighlighter.builder().rule("keyword", "to"))
        .withMessageContainingAll("unknown class keyword", "hl-keyword");
  }

  private static String mark(Highlighter highlighter, String language, String code) {
    return Marked.of(code, highlighter.highlight(language, code));
  }
}
