package io.pullmark.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private long now;

  private UnaryOperator<String> taking(long millis) {
    return document -> {
      now += millis * 1_000_000;
      return document;
    };
  }

  @Test
  void aRatioIsTheFirstRivalsTimeOverAnothers() {
    Turns turns = new Turns(List.of(taking(12), taking(3), taking(48)), () -> now);

    assertThat(turns.ratios(List.of("a", "b"), 1)).containsExactly(1, 4, 0.25);
  }
}
