package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Leaves;
import io.pullmark.event.Span;
import io.pullmark.event.Stage;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link TableOfContents} in place of the first paragraph that is just {@code [TOC]}, and
 * gives the headings ids. What follows that paragraph is held back until the document ends.
 */
public final class TocFilter implements EventFilter {
  private static final String MARKER = "[TOC]";

  /** The {@code nav} element of class {@code toc} around the table. */
  public record Navigation() implements Tag.Custom {
    @Override
    public String element() {
      return "nav";
    }

    @Override
    public Map<String, String> attributes() {
      return Map.of("class", "toc");
    }

    @Override
    public boolean isBlock() {
      return true;
    }
  }

  private final int highest;
  private final int lowest;

  /** Creates a filter that lists all headings. */
  public TocFilter() {
    this(1, 6);
  }

  private TocFilter(int highest, int lowest) {
    this.highest = highest;
    this.lowest = lowest;
  }

  /**
   * {@return a filter that lists only some levels} Headings of all levels still get ids.
   *
   * @param highest the level of the highest rank to list, such as 2
   * @param lowest the level of the lowest, such as 3
   * @throws IllegalArgumentException unless {@code 1 <= highest <= lowest <= 6}
   */
  public TocFilter withLevels(int highest, int lowest) {
    TableOfContents.checkLevels(highest, lowest);
    return new TocFilter(highest, lowest);
  }

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    List<TableOfContents.Entry> entries = new ArrayList<>();
    return EventFilter.of(() -> new MarkerStage(entries))
        .apply(TableOfContents.observe(events, entries::add));
  }

  private final class MarkerStage extends Stage {
    private final List<TableOfContents.Entry> entries;

    /** A paragraph that may be the marker, or else all that has come since the marker. */
    private final List<Event> held = new ArrayList<>();

    private final StringBuilder paragraphText = new StringBuilder();
    private @Nullable Span marker;

    MarkerStage(List<TableOfContents.Entry> entries) {
      super(Leaves.none());
      this.entries = entries;
    }

    @Override
    protected void accept(Event event) {
      if (marker != null) {
        held.add(event);
      } else if (!held.isEmpty()) {
        continueParagraph(event);
      } else if (event instanceof Event.Start start && start.tag() instanceof Tag.Paragraph) {
        held.add(event);
        paragraphText.setLength(0);
      } else {
        emit(event);
      }
    }

    private void continueParagraph(Event event) {
      held.add(event);
      if (event instanceof Event.End end
          && end.tag() instanceof Tag.Paragraph
          && MARKER.contentEquals(paragraphText)) {
        marker = end.span();
        held.clear();
      } else if (!mayBePartOfMarker(event)) {
        emitAll(held);
        held.clear();
      }
    }

    /** An earlier filter may have wrapped the marker's letters in elements of its own. */
    private boolean mayBePartOfMarker(Event event) {
      if (event instanceof Event.Text text) {
        return text.length() <= MARKER.length()
            && MARKER.startsWith(paragraphText.append(text.text()).toString());
      }
      return (event instanceof Event.Start start && start.tag() instanceof Tag.Custom)
          || (event instanceof Event.End end && end.tag() instanceof Tag.Custom);
    }

    @Override
    protected void endDocument() {
      if (marker != null) {
        List<Event> table = new TableOfContents(entries).withLevels(highest, lowest).events(marker);
        emitAll(table.isEmpty() ? table : Filters.wrap(new Navigation(), marker, table));
      }
      emitAll(held);
    }
  }
}
