package io.pullmark.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.testkit.Shared;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegressionTest {
  @ParameterizedTest
  @EnumSource
  void theSeedsAndPastFindingsPass(Target target) throws IOException {
    Harness harness = new Harness(target::check, target.takesText(), true);

    assertThat(Seeds.of(target, Shared.projectRoot()))
        .isNotEmpty()
        .allSatisfy(data -> assertThat(harness.run(data)).isEqualTo(Harness.Outcome.PASSED));
  }
}
