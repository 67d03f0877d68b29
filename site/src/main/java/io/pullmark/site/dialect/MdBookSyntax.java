package io.pullmark.site.dialect;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** mdBook's hidden lines of Rust, and its delimiters for MathJax. */
final class MdBookSyntax {
  private static final Pattern RUST = Pattern.compile("rust(?:[ ,].*)?");
  private static final Pattern HIDDEN_LINE = Pattern.compile("(?m)^[ \\t]*+#(?: .*+)?$\\n?");
  private static final Pattern ESCAPED_HASH = Pattern.compile("(?m)^([ \\t]*+)##");
  private static final Pattern MATH =
      Pattern.compile("\\\\\\((.{1,2000}?)\\\\\\)|\\\\\\[(.{1,2000}?)\\\\]");

  private MdBookSyntax() {}

  static List<Event> hideLines(List<Event> events) {
    EventFilter filter =
        Filters.replaceElements(
            tag -> tag instanceof Tag.CodeBlock code && RUST.matcher(code.info()).matches(),
            (start, content) -> {
              StringBuilder code = new StringBuilder();
              content.forEach(
                  event -> code.append(event instanceof Event.Text text ? text.text() : ""));
              String shown =
                  ESCAPED_HASH.matcher(HIDDEN_LINE.matcher(code).replaceAll("")).replaceAll("$1#");
              return Filters.wrap(
                  start.tag(), start.span(), List.of(new Event.Text(shown, start.span())));
            });
    return Events.of(events).through(filter).toList();
  }

  /** Books double a brace's backslash for Markdown's sake. To TeX that would be a line break. */
  static Event withPlainBraces(Event event) {
    return event instanceof Event.InlineMath math && math.tex().contains("\\\\}")
        ? new Event.InlineMath(
            math.tex().replace("\\\\{", "\\{").replace("\\\\}", "\\}"), math.span())
        : event;
  }

  /** Markdown has made each pair of backslashes one by now, as it has when MathJax sees them. */
  static List<Event> findMath(List<Event> events) {
    List<Event> found = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      if (i > 0
          && events.get(i) instanceof Event.Text text
          && !EventLists.startsVerbatim(events.get(i - 1))) {
        int copied = 0;
        for (Matcher math = MATH.matcher(text.text()); math.find(); copied = math.end()) {
          found.add(new Event.Text(text.text().substring(copied, math.start()), text.span()));
          found.add(
              math.group(1) != null
                  ? new Event.InlineMath(math.group(1), text.span())
                  : new Event.DisplayMath(math.group(2), text.span()));
        }
        found.add(copied == 0 ? text : new Event.Text(text.text().substring(copied), text.span()));
      } else {
        found.add(events.get(i));
      }
    }
    return found;
  }
}
