package io.pullmark.site.dialect;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the attribute lists of MkDocs that the parser leaves: after emphasis or code, and on the
 * last line of a paragraph. An id becomes an anchor. Classes are for another theme, and are
 * dropped.
 */
final class MkDocsAttributeLists {
  private static final Pattern OPENING = Pattern.compile("\\{(?::|\\s?[#.][A-Za-z])");
  private static final Pattern LIST =
      Pattern.compile("\\{:?+(?: *+(?:#([A-Za-z][\\w:.-]*+)|\\.[A-Za-z][\\w-]*+)){1,20}+ *+}");

  private MkDocsAttributeLists() {}

  static boolean mayOccurIn(String text) {
    return text.contains("{") && OPENING.matcher(text).find();
  }

  static List<Event> apply(List<Event> events, String source) {
    List<Event> applied = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      if (i > 0 && events.get(i) instanceof Event.Text text && text.text().startsWith("{")) {
        Matcher list = LIST.matcher(text.text());
        Event before = events.get(i - 1);
        boolean lastLine =
            before instanceof Event.SoftBreak && events.get(i + 1) instanceof Event.End;
        if (((endsInline(before) && list.lookingAt()) || (lastLine && list.matches()))
            && !EventLists.isEscaped(source, text.span(), "{")) {
          if (list.group(1) != null) {
            applied.addAll(new Anchor(list.group(1), false).events());
          }
          applied.add(new Event.Text(text.text().substring(list.end()), text.span()));
          continue;
        }
      }
      applied.add(events.get(i));
    }
    return applied;
  }

  private static boolean endsInline(Event event) {
    return event instanceof Event.Code
        || (event instanceof Event.End end
            && (end.tag() instanceof Tag.Strong || end.tag() instanceof Tag.Emphasis));
  }
}
