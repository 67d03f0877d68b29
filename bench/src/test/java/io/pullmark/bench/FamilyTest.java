package io.pullmark.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FamilyTest {
  @Test
  void starredPartsAreRepeatedEquallyOften() {
    assertThat(Family.parse("name\ta\\n\t*[\tb\t*%]").text(18)).isEqualTo("a\n[[b0000000]0000001]");
  }

  @Test
  void tenTimesAnOddNumberOfRepeatsStaysOdd() {
    Family backticks = Family.parse("name\t*`a");

    assertThat(backticks.text(202)).isEqualTo("`a".repeat(101));
    assertThat(backticks.tenfoldText(202)).isEqualTo("`a".repeat(1_013));
  }

  @Test
  void collidingLabelsDifferButHashAlike() {
    String[] labels = Family.parse("name\t*[#]\\s").text(70).split(" ", -1);

    assertThat(labels[0]).isNotEqualTo(labels[1]).hasSameHashCodeAs(labels[1]);
  }

  @Test
  void everyFamilyGrowsToTheLengthAskedFor() {
    assertThat(Family.builtIn())
        .hasSizeGreaterThanOrEqualTo(40)
        .allSatisfy(family -> assertThat(family.text(10_000)).hasSizeBetween(9_900, 10_100));
  }

  @Test
  void growthIsLinearUpToItsBoundOrUnderAQuickLimit() {
    assertThat(new Growth(15, 15, 5_000, false).isLinear()).isTrue();
    assertThat(new Growth(10, 16, 1, false).isLinear()).isFalse();
    assertThat(new Growth(99, 99, 900, true).isLinear()).isTrue();
    assertThat(new Growth(1, 1, 1_100, true).isLinear()).isFalse();
  }
}
