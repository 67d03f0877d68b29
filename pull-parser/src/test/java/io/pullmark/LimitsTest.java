package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.Limits;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static long count(Parser parser, String markdown) {
    return parser.parse(markdown).stream().count();
  }

  private static long count(String markdown) {
    return count(Parser.commonMark(), markdown);
  }

  @Test
  void blocksNestUpToTheLimit() {
    assertThat(count(">".repeat(1_000))).isEqualTo(2_000);
    assertThat(count("+ ".repeat(1_000))).isEqualTo(4_000);
    assertThatThrownBy(() -> count("a\r\n\r" + ">".repeat(1_001)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessage(
            "line 3: nesting is deeper than the limit of 1000 levels; raise it with"
                + " Parser.builder().limits(Limits.defaults().withMaxNesting(...))");
  }

  @Test
  void inlinesNestUpToTheLimit() {
    assertThat(count("**".repeat(1_000) + "a" + "**".repeat(1_000))).isEqualTo(2_003);
    assertThatThrownBy(() -> count("a\n" + "![".repeat(1_001) + "](u)".repeat(1_001)))
        .hasMessageStartingWith("line 2: nesting");
  }

  @Test
  void aRaisedLimitNeedsNoStack() {
    Parser parser = Parser.builder().limits(Limits.defaults().withMaxNesting(200_000)).build();

    assertThat(count(parser, ">".repeat(200_000))).isEqualTo(400_000);
  }

  @Test
  void theBlocksBeforeAFailureComeOutAndTheFailureStays() {
    Events events = Parser.commonMark().parse("# a\n" + ">".repeat(1_001));
    List<Event> seen = new ArrayList<>();

    assertThatThrownBy(() -> events.forEachRemaining(seen::add))
        .isInstanceOf(LimitExceededException.class);
    assertThat(seen).hasSize(3);
    assertThatThrownBy(events::hasNext).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void referencesMayMultiplyTheTextOnlySoFar() {
    String markdown = "[a]: " + "u".repeat(10_000) + "\n\n" + "[a][]".repeat(1_000);
    Parser generous = Parser.builder().limits(Limits.defaults().withMaxExpansion(1_000)).build();

    assertThatThrownBy(() -> count(markdown))
        .hasMessageStartingWith("line 3:")
        .hasMessageContaining("withMaxExpansion");
    assertThat(count(generous, markdown)).isEqualTo(3_002);
  }

  @Test
  void shortRowsMayBePaddedWithAboutOneCellForEachChar() {
    String wide = "|a".repeat(20) + "\n" + "|-".repeat(20) + "\n";

    assertThat(count(Parser.gfm(), wide + "b\n".repeat(500))).isEqualTo(68 + 500 * 43);
    assertThat(count(Parser.gfm(), wide + "twenty chars of text\n".repeat(5_000)))
        .isEqualTo(68 + 5_000 * 43);
    assertThatThrownBy(() -> count(Parser.gfm(), wide + "b\n".repeat(5_000)))
        .hasMessageContaining("withMaxExpansion");
  }

  @Test
  void limitsArePositiveValues() {
    assertThat(Limits.defaults().withMaxNesting(1_000)).isEqualTo(Limits.defaults());
    assertThatThrownBy(() -> Limits.defaults().withMaxBufferedChars(0))
        .hasMessage("maxBufferedChars must be at least 1, not 0");
  }
}
