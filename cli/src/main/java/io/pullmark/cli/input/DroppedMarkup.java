package io.pullmark.cli.input;

import io.pullmark.Parser;
import io.pullmark.cli.console.Console;
import io.pullmark.event.Event;
import io.pullmark.event.LineIndex;
import io.pullmark.event.LinkDefinition;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Warns of what a source holds that no event does, and so is missing from written Markdown. */
public final class DroppedMarkup {
  /** The check needs the whole text, and writing doesn't, so it leaves huge sources alone. */
  private static final int MAX_BYTES = 16 << 20;

  /** A copy of what a pipe gave, which stops growing once it is too large to check. */
  public static final class Copy extends ByteArrayOutputStream {
    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      if (size() <= MAX_BYTES) {
        super.write(bytes, offset, length);
      }
    }
  }

  private final Console console;
  private final Parser parser;
  private boolean warned;

  public DroppedMarkup(Console console, Parser.Builder parser) {
    this.console = console;
    this.parser = parser.sourceSpans(true).build();
  }

  /** Takes a source that has been parsed, and its copy if it was a pipe. */
  public void check(MarkdownSource source, Copy copy) {
    boolean piped =
        source.path().equals(MarkdownSource.STANDARD_INPUT) || !Files.isRegularFile(source.path());
    if ((piped ? copy.size() : source.path().toFile().length()) > MAX_BYTES) {
      console.report(source.name() + ": too large to check for what is dropped");
      return;
    }
    MarkdownSource again =
        piped
            ? new MarkdownSource(MarkdownSource.STANDARD_INPUT, source.name(), source.encoding())
            : source;
    again.read(
        new Console(new ByteArrayInputStream(copy.toByteArray()), console.out(), console.err()),
        text -> warn(source.name(), text));
  }

  public void finish() {
    if (warned) {
      console.error("to change links and keep everything else, use pullmark rewrite");
    }
  }

  /** Returns where the destinations of links and images are written. */
  public static Set<Span> usedDestinations(List<Event> events) {
    Set<Span> used = new HashSet<>();
    for (Event event : events) {
      if (event instanceof Event.Start start && start.tag() instanceof Tag.Link link) {
        used.add(link.destinationSpan());
      } else if (event instanceof Event.Start start && start.tag() instanceof Tag.Image image) {
        used.add(image.destinationSpan());
      }
    }
    return used;
  }

  private void warn(String name, String text) {
    List<Event> events = parser.parse(text).toList();
    Map<Integer, String> dropped = new TreeMap<>();
    BitSet kept = keptChars(text, events);
    // Outside what is kept, only a definition has these two chars.
    for (int at = text.indexOf("]:"); at >= 0; at = text.indexOf("]:", at + 1)) {
      if (!kept.get(at)) {
        dropped.put(at, "a link definition that nothing uses");
      }
    }
    for (int i = 1; i < events.size(); i++) {
      if (events.get(i) instanceof Event.End row && row.tag() instanceof Tag.TableRow) {
        int cellEnd = (int) events.get(i - 1).span().end();
        if (!text.substring(cellEnd, Math.max(cellEnd, (int) row.span().end()))
            .matches("[|\\s]*+")) {
          dropped.put(cellEnd, "the cells that the table has no columns for");
        }
      }
    }
    LineIndex lines = LineIndex.of(text);
    dropped.entrySet().stream()
        .map(
            each ->
                name + ":" + lines.position(each.getKey()).line() + ": dropped " + each.getValue())
        .distinct()
        .forEach(console::report);
    warned |= !dropped.isEmpty();
  }

  private BitSet keptChars(String text, List<Event> events) {
    BitSet kept = new BitSet();
    Set<Span> used = usedDestinations(events);
    for (LinkDefinition definition : parser.definitions(text)) {
      if (used.contains(definition.destinationSpan())) {
        kept.set((int) definition.span().start(), (int) definition.span().end());
      }
    }
    for (Event event : events) {
      int start = (int) event.span().start();
      Tag tag = event instanceof Event.Start open ? open.tag() : null;
      if (tag instanceof Tag.FootnoteDefinition) {
        kept.set(Math.max(start, text.indexOf("]:", start)));
      } else if (start >= 0
          && !(event instanceof Event.End)
          && (tag == null || holdsNoBlocks(tag))) {
        kept.set(start, (int) event.span().end());
      }
    }
    return kept;
  }

  private static boolean holdsNoBlocks(Tag tag) {
    return !tag.isBlock()
        || tag instanceof Tag.Heading
        || tag instanceof Tag.CodeBlock
        || tag instanceof Tag.Table;
  }
}
