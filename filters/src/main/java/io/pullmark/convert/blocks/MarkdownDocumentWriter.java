package io.pullmark.convert.blocks;

import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Writes one document: each top-level block as it ends, then the link reference definitions. */
public final class MarkdownDocumentWriter {
  private static final int USUAL_EVENTS = 32;

  private final Appendable target;
  private final PrefixedLineWriter lines = new PrefixedLineWriter();
  private final LinkDefinitionWriter definitions;
  private final BlockWriter blocks;

  /** What parts the definitions from the output so far. */
  private String gap = "";

  public MarkdownDocumentWriter(TargetDialect dialect, Appendable target) {
    this(dialect, new LinkDefinitionWriter(), target);
  }

  private MarkdownDocumentWriter(
      TargetDialect dialect, LinkDefinitionWriter definitions, Appendable target) {
    this.target = target;
    this.definitions = definitions;
    this.blocks = new BlockWriter(dialect, lines, definitions);
  }

  public static String document(TargetDialect dialect, List<Event> events) {
    LinkDefinitionWriter definitions = new LinkDefinitionWriter();
    return written(dialect, definitions, events, true);
  }

  /** Returns blocks for another document, whose writer will see to their definitions. */
  public static String fragment(
      TargetDialect dialect, LinkDefinitionWriter definitions, List<Event> events) {
    return written(dialect, definitions, events, false);
  }

  private static String written(
      TargetDialect dialect, LinkDefinitionWriter definitions, List<Event> events, boolean whole) {
    StringBuilder markdown = new StringBuilder();
    MarkdownDocumentWriter writer = new MarkdownDocumentWriter(dialect, definitions, markdown);
    try {
      writer.writeBlocks(events.iterator());
      if (whole) {
        writer.writeDefinitions();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return markdown.toString();
  }

  public void write(Iterator<? extends Event> events) throws IOException {
    writeBlocks(events);
    writeDefinitions();
  }

  private void writeBlocks(Iterator<? extends Event> events) throws IOException {
    List<Event> held = new ArrayList<>();
    int depth = 0;
    while (events.hasNext()) {
      Event event = events.next();
      held.add(event);
      depth += event instanceof Event.Start ? 1 : event instanceof Event.End ? -1 : 0;
      if (depth <= 0 && endsBlock(event)) {
        writeTopLevel(held);
        held = new ArrayList<>(USUAL_EVENTS);
      }
    }
    writeTopLevel(held);
  }

  private void writeDefinitions() throws IOException {
    String rest = definitions.takeUnwritten();
    if (!rest.isEmpty()) {
      target.append(gap).append(rest);
    }
  }

  private void writeTopLevel(List<Event> events) throws IOException {
    blocks.write(Subtree.blocksOf(AllowedHtmlBlocks.restore(events)));
    List<String> pieces = lines.written();
    if (blocks.swallowsTheRest()) {
      writeDefinitionsBefore(pieces);
    }
    for (String piece : pieces) {
      target.append(piece);
    }
    if (!pieces.isEmpty()) {
      gap = lines.endsInOpenHtml() ? "" : "\n";
    }
    pieces.clear();
  }

  /** After HTML that never ends, the definitions would be part of it. */
  private void writeDefinitionsBefore(List<String> pieces) {
    String early = definitions.takeUnwritten();
    if (!early.isEmpty()) {
      pieces.add(0, gap + early + (pieces.indexOf("\n") == 0 ? "" : "\n"));
    }
  }

  private static boolean endsBlock(Event event) {
    return event instanceof Event.End end ? end.tag().isBlock() : event instanceof Event.Rule;
  }
}
