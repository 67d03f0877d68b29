package io.pullmark.site.dialect;

import io.pullmark.event.Event;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the directives of other generators that would be printed as text. Code is left alone. */
public final class ForeignDirectives {
  /** Hears of a directive, and of the offset of the text that holds it. */
  @FunctionalInterface
  public interface Listener {
    void found(String directive, long offset);
  }

  /** Those of mdBook's preprocessors, Liquid and Jinja, Hugo, markdown-include and mkdocstrings. */
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "\\{\\{ *+#(?!(?:include|rustdoc_include|playground|title) )\\w++[^{}]*+}}"
              + "|\\{%-? *+[a-z][\\w-]*+(?:[^{}%]*+%}|$)"
              + "|\\{\\{[<%] *+/?\\w[^{}]*+}}"
              + "|\\{! *+[\\w./-]++ *+!}"
              + "|^::: \\w++[.-][\\w.-]++$");

  /** These only tell Liquid to leave text alone, which is what happens to it here. */
  private static final Pattern RAW = Pattern.compile("\\{%-? *+(?:end)?raw *+-?%}");

  private ForeignDirectives() {}

  /** Returns the events without the directives that mean nothing here, and reports the others. */
  public static List<Event> report(List<Event> parsed, String source, Listener listener) {
    if (!source.contains("::: ")
        && !source.contains("{{")
        && !source.contains("{%")
        && !source.contains("{!")) {
      return parsed;
    }
    List<Event> events = EventLists.merged(parsed);
    for (int i = 0; i < events.size(); i++) {
      if (EventLists.startsVerbatim(events.get(i))) {
        i = EventLists.endOf(events, i);
      } else if (events.get(i) instanceof Event.Text text
          && (text.text().contains("{") || text.text().contains("::: "))
          && !EventLists.isEscaped(source, text.span(), "{")) {
        String rest = RAW.matcher(text.text()).replaceAll("");
        if (rest.length() < text.text().length()) {
          events.set(i, new Event.Text(rest, text.span()));
        }
        for (Matcher directive = DIRECTIVE.matcher(rest); directive.find(); ) {
          listener.found(directive.group(), text.span().start() + directive.start());
        }
      }
    }
    return events;
  }
}
