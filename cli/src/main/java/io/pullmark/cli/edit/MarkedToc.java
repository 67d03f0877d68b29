package io.pullmark.cli.edit;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.filter.TableOfContents;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a table of contents between {@code <!-- toc -->} and {@code <!-- /toc -->}. */
public final class MarkedToc implements EventFilter {
  private static final Pattern MARKER =
      Pattern.compile("\\s*+<!--\\s*+(/?)toc\\s*+-->\\s*+", Pattern.CASE_INSENSITIVE);

  /** The start, the HTML and the end of a marker's block. */
  private static final int MARKER_EVENTS = 3;

  private record Range(int from, int to) {}

  private final UnaryOperator<TableOfContents> levels;
  private final Consumer<Span> unclosed;

  /** The listener is told of each opening marker without a closing one in the same container. */
  public MarkedToc(UnaryOperator<TableOfContents> levels, Consumer<Span> unclosed) {
    this.levels = levels;
    this.unclosed = unclosed;
  }

  @Override
  public Iterator<Event> apply(Iterator<Event> input) {
    List<Event> events = Events.from(input).toList();
    List<Range> ranges = ranges(events);
    if (ranges.isEmpty()) {
      return events.iterator();
    }
    List<Event> rest = replaced(events, ranges, List.of());
    return replaced(
            events, ranges, levels.apply(TableOfContents.of(rest.iterator())).events().toList())
        .iterator();
  }

  private List<Range> ranges(List<Event> events) {
    List<Range> ranges = new ArrayList<>();
    int from = -1;
    int depth = 0;
    for (int at = 0; at < events.size(); at++) {
      String marker = depth == 0 || from < 0 ? markerAt(events, at) : null;
      if (from >= 0 && "/".equals(marker)) {
        ranges.add(new Range(from, at));
        from = -1;
      } else if (from >= 0
          && (marker != null || (depth == 0 && events.get(at) instanceof Event.End))) {
        unclosed.accept(events.get(from - 1).span());
        from = -1;
      }
      if ("".equals(marker)) {
        from = at + MARKER_EVENTS;
        depth = 0;
      }
      depth +=
          events.get(at) instanceof Event.Start ? 1 : events.get(at) instanceof Event.End ? -1 : 0;
    }
    if (from >= 0) {
      unclosed.accept(events.get(from - 1).span());
    }
    return ranges;
  }

  /** Returns nothing for an opening marker, a slash for a closing one, and otherwise null. */
  private static @Nullable String markerAt(List<Event> events, int at) {
    if (at + 1 < events.size() && events.get(at + 1) instanceof Event.Html html) {
      Matcher marker = MARKER.matcher(html.html());
      return marker.matches() ? marker.group(1) : null;
    }
    return null;
  }

  private static List<Event> replaced(List<Event> events, List<Range> ranges, List<Event> table) {
    List<Event> result = new ArrayList<>();
    int done = 0;
    for (Range range : ranges) {
      result.addAll(events.subList(done, range.from));
      char bullet =
          events.get(range.from) instanceof Event.Start start
                  && start.tag() instanceof Tag.ListBlock list
              ? list.marker()
              : '-';
      Tag list = new Tag.ListBlock(1, bullet, true);
      Filters.replaceTags(tag -> tag instanceof Tag.ListBlock ? list : tag)
          .apply(table.iterator())
          .forEachRemaining(result::add);
      done = range.to;
    }
    result.addAll(events.subList(done, events.size()));
    return result;
  }
}
