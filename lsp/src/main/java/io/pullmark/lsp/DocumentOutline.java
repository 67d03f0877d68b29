package io.pullmark.lsp;

import io.pullmark.convert.PlainTextRenderer;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;

/** The sections of a document, and the blocks that can be folded. */
final class DocumentOutline {
  private record Section(int level, Span heading, DocumentSymbol symbol) {}

  private final Document document;
  private final List<DocumentSymbol> top = new ArrayList<>();
  private final Deque<Section> open = new ArrayDeque<>();

  /** The last line by the first. Editors keep one fold for a line, so it is the longest. */
  private final Map<Integer, Integer> folds = new TreeMap<>();

  DocumentOutline(Document document, List<Event> events) {
    this.document = document;
    int headingStart = 0;
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      if (event instanceof Event.Start start && start.tag() instanceof Tag.Heading) {
        headingStart = i;
      } else if (event instanceof Event.End end && end.tag() instanceof Tag.Heading heading) {
        addHeading(heading.level(), events.subList(headingStart, i + 1));
      } else if (event instanceof Event.Start start && isFolded(start.tag())) {
        addFold(start.span());
      }
    }
    close(1, document.text.length());
  }

  List<DocumentSymbol> symbols() {
    return top;
  }

  List<FoldingRange> folds() {
    return folds.entrySet().stream()
        .map(fold -> new FoldingRange(fold.getKey(), fold.getValue()))
        .toList();
  }

  private static boolean isFolded(Tag tag) {
    return tag instanceof Tag.CodeBlock
        || tag instanceof Tag.BlockQuote
        || tag instanceof Tag.Item
        || tag instanceof Tag.Table
        || tag instanceof Tag.HtmlBlock
        || tag instanceof Tag.Metadata
        || tag instanceof Tag.Container
        || tag instanceof Tag.FootnoteDefinition;
  }

  private void addHeading(int level, List<Event> events) {
    Span span = events.get(0).span();
    close(level, document.lineStart(document.line(span.start())));
    String name =
        PlainTextRenderer.standard().render(Events.of(events)).strip().replaceAll("\\s+", " ");
    Range range = document.range(span);
    // Editors refuse a symbol without a name.
    DocumentSymbol symbol =
        new DocumentSymbol(
            name.isEmpty() ? "#".repeat(level) : name, SymbolKind.String, range, range);
    symbol.setChildren(new ArrayList<>());
    (open.isEmpty() ? top : open.getFirst().symbol().getChildren()).add(symbol);
    open.push(new Section(level, span, symbol));
  }

  private void close(int level, int end) {
    while (!open.isEmpty() && open.getFirst().level() >= level) {
      Section section = open.pop();
      Span heading = section.heading();
      Span whole =
          new Span(heading.start(), Math.max(heading.end(), endOfText(heading.start(), end)));
      section.symbol().setRange(document.range(whole));
      addFold(whole);
    }
  }

  private void addFold(Span span) {
    int first = document.line(span.start());
    int last = document.line(endOfText(span.start(), span.end()));
    if (last > first) {
      folds.merge(first, last, Math::max);
    }
  }

  private long endOfText(long start, long end) {
    long at = end;
    while (at > start && Character.isWhitespace(document.text.charAt((int) at - 1))) {
      at--;
    }
    return at;
  }
}
