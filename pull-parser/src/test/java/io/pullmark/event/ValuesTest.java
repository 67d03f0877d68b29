package io.pullmark.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import org.junit.jupiter.api.Test;

class ValuesTest {
  @Test
  void aTextKeepsWhatItWasGiven() {
    StringBuilder builder = new StringBuilder("a");
    Event.Text text = new Event.Text(builder);
    builder.append("b");

    assertThat(text).isEqualTo(new Event.Text("a"));
  }

  @Test
  void nullIsRefusedByName() {
    assertThatNullPointerException().isThrownBy(() -> new Event.Rule(null)).withMessage("span");
    assertThatNullPointerException().isThrownBy(() -> new Tag.Link("a", null)).withMessage("title");
  }

  @Test
  void aMarkerMustBeOneOfMarkdowns() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Tag.ListBlock(1, 'x', true))
        .withMessage("the marker must be one of -+*.), not 'x'");
    assertThatIllegalArgumentException().isThrownBy(() -> new Tag.Strong('-'));
  }
}
