package io.pullmark.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.testkit.Documents;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class StageTest {
  /** Passes events on, and notes the leaves that it is given. */
  private static class Noting extends Stage {
    final List<String> given = new ArrayList<>();

    Noting(Leaves needed) {
      super(needed);
    }

    @Override
    protected void accept(Event event) {
      if (!(event instanceof Event.Start || event instanceof Event.End)) {
        given.add(
            event instanceof Event.Text text ? text.text() : event.getClass().getSimpleName());
      }
      emit(event);
    }
  }

  /**
   * From its nth start on, it stays some events behind for a while. It claims to need no leaves.
   */
  private static final class Lagging extends Stage {
    private static final int PERIOD = 7;

    private final Deque<Event> held = new ArrayDeque<>();
    private final int lag;
    private int starts;

    Lagging(int lag, int starts) {
      super(Leaves.none());
      this.lag = lag;
      this.starts = starts;
    }

    @Override
    protected void accept(Event event) {
      starts += event instanceof Event.Start ? 1 : 0;
      held.add(event);
      while (held.size() > (starts % PERIOD == 0 ? 0 : lag)) {
        emit(held.remove());
      }
    }

    @Override
    protected void endDocument() {
      emitAll(held);
    }
  }

  private static List<Event> run(String markdown, Stage stage) {
    return Parser.commonMark().parse(markdown).through(EventFilter.of(() -> stage)).toList();
  }

  private static List<String> leavesGiven(Leaves needed) {
    String markdown = "a\n@b `c` #d\n\n<hr>\n\n---";
    Noting stage = new Noting(needed);

    assertThat(run(markdown, stage)).isEqualTo(Parser.commonMark().parse(markdown).toList());
    return stage.given;
  }

  @Example
  void aStageIsGivenTheLeavesThatItDoesNotGiveUp() {
    assertThat(leavesGiven(Leaves.all()))
        .containsExactly("a", "SoftBreak", "@b ", "Code", " #d", "Html", "Rule");
    assertThat(leavesGiven(Leaves.all().withoutText().withoutHtml()))
        .containsExactly("SoftBreak", "Code", "Rule");
    assertThat(leavesGiven(Leaves.all().withTextContaining("@").withoutSoftBreaks().withoutCode()))
        .containsExactly("@b ", "Html", "Rule");
    assertThat(leavesGiven(Leaves.none().withTextContaining("@").withTextContaining("#")))
        .containsExactly("@b ", " #d", "Rule");
    assertThat(leavesGiven(Leaves.none())).containsExactly("Rule");
  }

  @Example
  void charsAreFoundInTextThatWasEscaped() {
    Noting stage = new Noting(Leaves.none().withTextContaining("@\\"));
    run("&commat;a\nb\n\\\\c", stage);

    assertThat(stage.given).containsExactly("@a", "\\c");
  }

  @Provide
  Arbitrary<String> documents() {
    return Documents.any();
  }

  @Property(seed = "1", tries = 2_000)
  void noLeafOvertakesAnEventThatIsHeldBack(
      @ForAll("documents") String markdown,
      @ForAll @IntRange(min = 1, max = 4) int lag,
      @ForAll @IntRange(max = 6) int phase) {
    assertThat(run(markdown, new Lagging(lag, phase)))
        .isEqualTo(Parser.commonMark().parse(markdown).toList());
  }

  @Example
  void aSharedEventThatWasHeldIsNotTakenForTheOneJustGiven() {
    String markdown = "a\n\nb\n\nc"; // Each paragraph has the same start, three events apart.

    assertThat(run(markdown, new Lagging(3, 0)))
        .isEqualTo(Parser.commonMark().parse(markdown).toList());
  }

  @Example
  void anElementIsAroundItsContentButNotItsOwnStartAndEnd() {
    List<String> places = new ArrayList<>();
    run(
        "> [a](b)",
        new Stage() {
          @Override
          protected void accept(Event event) {
            places.add(openTags().size() + (isInside(Tag.Link.class) ? " in a link" : ""));
          }
        });

    assertThat(places).containsExactly("0", "1", "2", "3 in a link", "2", "1", "0");
  }

  @Example
  void aStagePullsOnlyUntilItHasEmitted() {
    Events source = Parser.commonMark().parse("a *b*");
    Events lagging = source.through(EventFilter.of(() -> new Lagging(1, 0)));

    assertThat(lagging.next()).isEqualTo(new Event.Start(new Tag.Paragraph()));
    assertThat(source.next()).isEqualTo(new Event.Start(new Tag.Emphasis('*')));
  }

  @Example
  void aStageServesOneDocument() {
    Stage stage = new Noting(Leaves.all());
    run("a", stage);

    assertThatThrownBy(() -> run("b", stage)).hasMessageContaining("create a new one each time");
  }

  @Example
  void aConstantOfAnEarlierFilterIsNotTakenForTheOneJustGiven() {
    Event space = new Event.Text(" ");
    EventFilter spaces =
        events -> Events.from(events).map(e -> e instanceof Event.SoftBreak ? space : e);
    EventFilter lagging = spaces.andThen(EventFilter.of(() -> new Lagging(2, 0)));

    assertThat(Parser.commonMark().parse("a\nb\nc").through(lagging).toList())
        .isEqualTo(Parser.commonMark().parse("a\nb\nc").through(spaces).toList());
  }

  @Example
  void aStageThatAsksForMoreAtTheEndLosesNothing() {
    List<Events> output = new ArrayList<>();
    Stage footer =
        new Noting(Leaves.all()) {
          @Override
          protected void endDocument() {
            assertThatThrownBy(output.get(0)::next).isInstanceOf(NoSuchElementException.class);
            emit(new Event.Text("more: " + output.get(0).hasNext()));
          }
        };
    EventFilter filters =
        EventFilter.of(() -> footer).andThen(EventFilter.of(() -> new Lagging(1, 1)));
    output.add(Events.of().through(filters));

    assertThat(output.get(0).toList()).containsExactly(new Event.Text("more: false"));
  }
}
