package io.pullmark.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChartTest {
  @Test
  void barsAreAsLongAsTheirRatiosAndNamesStayText() {
    Chart chart = new Chart("Speed");
    chart.add("HTML", "a<b", 6);
    chart.add("HTML", "c", 2);

    assertThat(chart.svg())
        .containsSubsequence(
            "a&lt;b", "\"bar\" width=\"450\"", "6.0×", "\"bar\" width=\"150\"", "2.0×")
        .containsOnlyOnce(">HTML<");
  }
}
