package io.pullmark.convert;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.Iterator;
import java.util.List;

/**
 * A document as a tree, for work that is awkward on a stream. Nodes are immutable values, and
 * nothing here recurses, so any depth is safe.
 */
public sealed interface Node {
  /**
   * {@return the top-level nodes of a document}
   *
   * @param events its events, which are used up
   * @throws IllegalArgumentException if they don't balance
   */
  static List<Node> tree(Iterator<? extends Event> events) {
    return Trees.build(events);
  }

  /**
   * {@return the events of some nodes, made lazily}
   *
   * @param nodes the nodes, in order
   */
  static Events events(List<? extends Node> nodes) {
    return Trees.walk(nodes);
  }

  /** {@return the events of this node and its descendants} */
  default Events events() {
    return events(List.of(this));
  }

  /** {@return where the node stands in the source} */
  Span span();

  /**
   * What stands between a start and its end.
   *
   * @param tag the element
   * @param children its content
   * @param span where it stands in the source
   */
  record Element(Tag tag, List<Node> children, Span span) implements Node {
    /** Copies the list. */
    public Element {
      children = List.copyOf(children);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Element that && events().toList().equals(that.events().toList());
    }

    @Override
    public int hashCode() {
      return events().toList().hashCode();
    }

    @Override
    public String toString() {
      return events().toList().toString();
    }
  }

  /**
   * An event that has no content.
   *
   * @param event anything but a start or an end
   */
  record Leaf(Event event) implements Node {
    /**
     * Checks the event.
     *
     * @throws IllegalArgumentException if it is a start or an end
     */
    public Leaf {
      if (event instanceof Event.Start || event instanceof Event.End) {
        throw new IllegalArgumentException(event + " is no leaf; use Node.Element");
      }
    }

    @Override
    public Span span() {
      return event.span();
    }
  }
}
