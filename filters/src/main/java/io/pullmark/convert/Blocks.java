package io.pullmark.convert;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the nodes of a container as blocks, whatever a filter has left there. */
final class Blocks {
  private Blocks() {}

  /** Puts each run of inline nodes in a paragraph, and leaves out blocks that have no Markdown. */
  static List<Node> of(List<Node> nodes) {
    List<Node> blocks = new ArrayList<>();
    int runStart = 0;
    for (int i = 0; i < nodes.size(); i++) {
      if (isBlock(nodes.get(i))) {
        addParagraph(blocks, nodes.subList(runStart, i));
        add(blocks, nodes.get(i));
        runStart = i + 1;
      }
    }
    addParagraph(blocks, nodes.subList(runStart, nodes.size()));
    return blocks;
  }

  /** Returns the tag of an element, or null for a leaf or no node. */
  static @Nullable Tag tagOf(@Nullable Node node) {
    return node instanceof Node.Element element ? element.tag() : null;
  }

  static List<Node> childrenOf(Node node) {
    return node instanceof Node.Element element ? element.children() : List.of();
  }

  /** Returns the text in a node as it stands, for blocks that hold no markup. */
  static String literal(Node node) {
    StringBuilder literal = new StringBuilder();
    for (Event event : node.events()) {
      literal.append(InlineEvents.literal(event));
    }
    return literal.toString();
  }

  private static void addParagraph(List<Node> blocks, List<Node> inlines) {
    if (!inlines.isEmpty()) {
      add(blocks, new Node.Element(new Tag.Paragraph(), inlines, Span.NONE));
    }
  }

  private static void add(List<Node> blocks, Node block) {
    if (!isVoid(block)) {
      blocks.add(block);
    }
  }

  private static boolean isVoid(Node block) {
    Tag tag = tagOf(block);
    if (tag instanceof Tag.Paragraph || tag instanceof Tag.DefinitionTerm) {
      return InlineEvents.isEmpty(childrenOf(block));
    } else if (tag instanceof Tag.HtmlBlock) {
      return literal(block).isBlank();
    }
    return (tag instanceof Tag.ListBlock || tag instanceof Tag.DefinitionList)
        && childrenOf(block).isEmpty();
  }

  private static boolean isBlock(Node node) {
    return node instanceof Node.Leaf leaf
        ? leaf.event() instanceof Event.Rule
        : ((Node.Element) node).tag().isBlock();
  }
}
