package io.pullmark.markup;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes edits in the events that their ranges lie in. Of two that overlap, the first is made. */
public final class TextEditFilter implements EventFilter {
  private final String source;
  private final NavigableMap<Long, TextEdit> byEnd = new TreeMap<>();

  public TextEditFilter(String source, List<TextEdit> edits) {
    this.source = source;
    for (TextEdit edit :
        edits.stream().sorted(Comparator.comparingLong(one -> one.span().start())).toList()) {
      if (byEnd.isEmpty() || byEnd.lastKey() <= edit.span().start()) {
        byEnd.put(edit.span().end(), edit);
      }
    }
  }

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    List<Event> edited = new ArrayList<>();
    events.forEachRemaining(event -> add(event, edited));
    return edited.iterator();
  }

  private void add(Event event, List<Event> edited) {
    Span span = event.span();
    TextEdit next = span.isNone() ? null : firstEndingAfter(span.start());
    if (next == null || next.span().start() >= span.end()) {
      edited.add(event);
    } else if (event instanceof Event.Text text) {
      String changed =
          edit(
              text.text(), at -> text.subText(at, at + 1).span().start(), UnaryOperator.identity());
      if (!changed.isEmpty()) {
        edited.add(new Event.Text(changed, span));
      }
    } else if (event instanceof Event.Html html) {
      int[] offsets = HtmlOffsets.of(html.html(), span, source);
      edited.add(
          new Event.Html(edit(html.html(), at -> offsets[at], TextEditFilter::escape), span));
    } else if (!(event instanceof Event.SoftBreak)) {
      edited.add(event);
    }
  }

  private String edit(String text, IntToLongFunction offsets, UnaryOperator<String> spelling) {
    StringBuilder changed = new StringBuilder();
    TextEdit written = null;
    for (int at = 0; at < text.length(); at++) {
      long offset = offsets.applyAsLong(at);
      TextEdit edit = firstEndingAfter(offset);
      if (edit == null || offset < edit.span().start()) {
        changed.append(text.charAt(at));
      } else if (offset == edit.span().start() && !edit.equals(written)) {
        changed.append(spelling.apply(edit.text()));
        written = edit;
      }
    }
    return changed.toString();
  }

  private @Nullable TextEdit firstEndingAfter(long offset) {
    Map.Entry<Long, TextEdit> entry = byEnd.higherEntry(offset);
    return entry == null ? null : entry.getValue();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
