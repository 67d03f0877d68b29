package io.pullmark.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class EventsTest {
  private static final Event A = new Event.Text("a");
  private static final Event B = new Event.Text("b");
  private static final Event RULE = new Event.Rule();

  @Test
  void pipelinesMapFilterAndFlatMap() {
    Events events =
        Events.of(A, RULE, B)
            .flatMap(event -> event.equals(B) ? List.of() : List.of(event, event))
            .filter(event -> event instanceof Event.Text)
            .map(event -> B);

    assertThat(events.toList()).containsExactly(B, B);
    assertThatThrownBy(events::next).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void pipelinesPullOnlyWhatIsAskedFor() {
    List<Event> pulled = new ArrayList<>();

    assertThat(Events.of(A, B).filter(pulled::add).through(events -> events).stream().findFirst())
        .contains(A);
    assertThat(pulled).containsExactly(A);
  }

  @Test
  void composedFiltersApplyInOrder() {
    EventFilter toB = events -> Events.from(events).map(event -> B);
    EventFilter dropA = events -> Events.from(events).filter(event -> !event.equals(A));

    assertThat(Events.of(A).through(toB.andThen(dropA)).toList()).containsExactly(B);
    assertThat(Events.of(A).through(dropA.andThen(toB)).toList()).isEmpty();
  }

  @Test
  void aSecondForEachLoopIsRefused() {
    Events events = Events.of(A);
    for (Event event : events) {
      assertThat(event).isEqualTo(A);
    }

    assertThatThrownBy(events::iterator).hasMessageContaining("only once");
  }

  @Test
  void parsedTextEqualsTextMadeByHand() {
    Event parsed = Parser.commonMark().parse("# a").toList().get(1);

    assertThat(parsed).isEqualTo(A).hasSameHashCodeAs(A).isNotEqualTo(B);
  }

  @Test
  void eventsPrintReadably() {
    assertThat(Parser.builder().sourceSpans(true).build().parse("`\"`\nb").toList())
        .hasToString(
            "[Start(Paragraph[])@0..5, Code(\"\\\"\")@0..3, SoftBreak@3..4, Text(\"b\")@4..5, End(Paragraph[])@0..5]");
  }
}
