package io.pullmark.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.event.Event;
import io.pullmark.fuzz.Harness.Outcome;
import io.pullmark.options.Extension;
import java.util.function.Consumer;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Document;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;

class HarnessTest {
  private static final byte[] EMPTY = new byte[Input.HEADER];

  /** Throws in a frame of the JDK, called by the oracle. */
  private static void crashTheOracle(Input input) {
    Parser.builder().build().parse(null);
  }

  @Test
  void inputThatIsTooShortOrNotUtf8IsRejected() {
    byte[] latin = new Input(0, 0, new byte[] {(byte) 0xE9}).toBytes();

    assertThat(new Harness(HarnessTest::crashTheOracle, true, true).run(latin))
        .isEqualTo(Outcome.REJECTED);
    assertThat(new Harness(HarnessTest::crashTheOracle, true, true).run(new byte[4]))
        .isEqualTo(Outcome.REJECTED);
    assertThat(new Harness(input -> {}, false, true).run(latin)).isEqualTo(Outcome.PASSED);
  }

  @Test
  void aCrashOfTheOracleIsSetAsideAndCountedUnlessAllAreReported() {
    Harness harness = new Harness(HarnessTest::crashTheOracle, true, false);

    assertThat(harness.run(EMPTY)).isEqualTo(Outcome.SET_ASIDE);
    assertThat(harness.setAside()).isEqualTo(1);
    assertThatThrownBy(() -> new Harness(HarnessTest::crashTheOracle, true, true).run(EMPTY))
        .isInstanceOf(NullPointerException.class);
  }

  @Test
  void oursIsReportedFromAJdkFrameAndFromBelowTheOracle() {
    Consumer<Input> ours = input -> new Event.Text("a").subText(0, 2);
    Consumer<Input> calledByTheOracle =
        input ->
            new Document()
                .accept(
                    new AbstractVisitor() {
                      @Override
                      public void visit(Document document) {
                        ours.accept(input);
                      }
                    });

    assertThatThrownBy(() -> new Harness(ours, true, false).run(EMPTY))
        .satisfies(
            failure ->
                assertThat(failure.getStackTrace()[0].getModuleName()).isEqualTo("java.base"));
    assertThatThrownBy(() -> new Harness(calledByTheOracle, true, false).run(EMPTY))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void zerosTurnEverythingOffAndOnesEverythingOn() {
    assertThat(Input.of(EMPTY).orElseThrow().extensions()).isEmpty();
    assertThat(Input.of(new Input(-1, 0b110, new byte[0]).toBytes()).orElseThrow())
        .satisfies(input -> assertThat(input.extensions()).containsExactly(Extension.values()))
        .satisfies(input -> assertThat(input.choice(1, 3)).isEqualTo(3));
  }

  @Test
  void theMinimizerKeepsOnlyWhatTheFailureNeeds() {
    byte[] failing = new Input(-1, -1, "some *text* here".getBytes(UTF_8)).toBytes();

    assertThat(
            Minimizer.shrink(
                failing,
                data ->
                    Input.of(data)
                        .filter(input -> input.chooses(2) && input.text().matches(".*\\*.*\\*.*"))
                        .isPresent()))
        .isEqualTo(new Input(0, 0b100, "**".getBytes(UTF_8)).toBytes());
  }
}
