package io.pullmark.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.options.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;

class NodeTest {
  @Test
  void elementsHoldTheirChildren() {
    List<Node> tree = Node.tree(Parser.commonMark().parse("# a\n***"));

    assertThat(tree)
        .containsExactly(
            new Node.Element(
                new Tag.Heading(1), List.of(new Node.Leaf(new Event.Text("a"))), Span.NONE),
            new Node.Leaf(new Event.Rule()));
  }

  @Test
  void aTreeOfAnyDepthGivesItsEventsBack() {
    Parser parser =
        Parser.builder().sourceSpans(true).limits(Limits.defaults().withMaxNesting(50_000)).build();
    List<Event> events = parser.parse(">".repeat(50_000) + "*a* b\n\nc").toList();
    List<Node> tree = Node.tree(events.iterator());

    assertThat(Node.events(tree).toList()).isEqualTo(events);
    assertThat(tree)
        .isEqualTo(Node.tree(events.iterator()))
        .hasSameHashCodeAs(Node.tree(events.iterator()));
  }

  @Test
  void eventsThatDoNotBalanceAreRefused() {
    assertThatThrownBy(() -> Node.tree(Events.of(new Event.Start(new Tag.Item()))))
        .hasMessage("Start(Item[]) has no end");
    assertThatThrownBy(() -> Node.tree(Events.of(new Event.End(new Tag.Item()))))
        .hasMessage("End(Item[]) ends nothing");
  }
}
