package io.pullmark.model.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordKeysTest {
  private static final List<String> SHORT = List.of("a", "aa", "Aa", "BB", "é", "abcdefg", "\0");
  private static final List<String> OTHERS = List.of("", "abcdefgh", "’s", "a\u0161");

  @Test
  void shortLatinWordsHaveKeysOfTheirOwn() {
    assertThat(SHORT.stream().map(WordKeys::of))
        .doesNotHaveDuplicates()
        .allMatch(WordKeys::isExact);
    assertThat(OTHERS.stream().map(WordKeys::of)).noneMatch(WordKeys::isExact);
  }

  @Test
  void aRangeHasTheKeyOfItsString() {
    for (List<String> words : List.of(SHORT, OTHERS)) {
      for (String word : words) {
        assertThat(WordKeys.of(("<" + word + ">").toCharArray(), 1, word.length() + 1))
            .isEqualTo(WordKeys.of(word));
      }
    }
  }
}
