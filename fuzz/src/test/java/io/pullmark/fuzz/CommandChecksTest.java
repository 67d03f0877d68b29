package io.pullmark.fuzz;

import static io.pullmark.fuzz.CommandChecks.requireSuccessOrError;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.cli.CommandRun;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandChecksTest {
  @ParameterizedTest
  @ValueSource(strings = {"internal error: x", "out of memory", "a: no line", "a:1: two\nlines"})
  void anErrorThatIsNotOneLineWithItsPlaceIsAFinding(String message) {
    CommandRun run = new CommandRun(1, "", "pullmark: " + message + "\n");

    assertThatThrownBy(() -> requireSuccessOrError(run, "a:\\d+: "))
        .isInstanceOf(AssertionError.class);
  }
}
