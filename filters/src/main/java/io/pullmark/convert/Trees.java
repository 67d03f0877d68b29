package io.pullmark.convert;

import io.pullmark.convert.blocks.EventBalance;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** Builds and walks trees of {@link Node}s, with stacks of its own. */
final class Trees {
  private record Open(Event.Start start, List<Node> siblings) {}

  private Trees() {}

  static List<Node> build(Iterator<? extends Event> events) {
    Deque<Open> open = new ArrayDeque<>();
    List<Node> nodes = new ArrayList<>();
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof Event.Start start) {
        open.push(new Open(start, nodes));
        nodes = new ArrayList<>();
      } else if (event instanceof Event.End end) {
        EventBalance.requireMatch(open.isEmpty() ? null : open.getFirst().start(), end);
        Open parent = open.pop();
        parent.siblings().add(new Node.Element(parent.start().tag(), nodes, parent.start().span()));
        nodes = parent.siblings();
      } else {
        nodes.add(new Node.Leaf(event));
      }
    }
    EventBalance.requireClosed(open.isEmpty() ? null : open.getFirst().start());
    return List.copyOf(nodes);
  }

  static Events walk(List<? extends Node> nodes) {
    return new Walk(nodes.iterator());
  }

  private static final class Walk extends Events {
    private record Ancestor(Node.Element element, Iterator<? extends Node> siblings) {}

    private final Deque<Ancestor> parents = new ArrayDeque<>();
    private Iterator<? extends Node> nodes;

    Walk(Iterator<? extends Node> nodes) {
      this.nodes = nodes;
    }

    @Override
    public boolean hasNext() {
      return nodes.hasNext() || !parents.isEmpty();
    }

    @Override
    public Event next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      if (!nodes.hasNext()) {
        Ancestor parent = parents.pop();
        nodes = parent.siblings();
        return new Event.End(parent.element().tag(), parent.element().span());
      }
      Node node = nodes.next();
      if (node instanceof Node.Element element) {
        parents.push(new Ancestor(element, nodes));
        nodes = element.children().iterator();
        return new Event.Start(element.tag(), element.span());
      }
      return ((Node.Leaf) node).event();
    }
  }
}
