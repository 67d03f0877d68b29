package io.pullmark.markup;

import io.pullmark.event.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the comments of one document turn rules off. */
public final class DisabledRules {
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "\\s*+pullmark-(disable-next-line|disable|enable)(?:\\s(.*))?", Pattern.DOTALL);

  /** Stands for all rules. No rule has it as its id. */
  private static final String ALL = "*";

  private final String source;

  /** For each rule, whether the comment at an offset turns it off or on. */
  private final Map<String, NavigableMap<Long, Boolean>> switches = new HashMap<>();

  /** For each rule, the start and the end of each line on which it is off. */
  private final Map<String, NavigableMap<Long, Long>> lines = new HashMap<>();

  private int commentLineEnd = -1;
  private Span nextLine = Span.NONE;

  public DisabledRules(String source) {
    this.source = source;
  }

  /** Takes what is inside a comment, and the offset after it. Comments come in order. */
  void read(String comment, long end) {
    Matcher directive = DIRECTIVE.matcher(comment);
    if (!directive.matches()) {
      return;
    }
    List<String> rules = new ArrayList<>();
    String names = directive.group(2) == null ? "" : directive.group(2);
    // What follows two hyphens is the writer's reason.
    for (String name : names.split("(^|\\s)--(\\s|$)", 2)[0].split("[\\s,>]+", -1)) {
      if (!name.isEmpty()) {
        rules.add(name);
      }
    }
    for (String rule : rules.isEmpty() ? List.of(ALL) : rules) {
      if (directive.group(1).equals("disable-next-line")) {
        Span line = lineAfter((int) end);
        lines.computeIfAbsent(rule, unused -> new TreeMap<>()).put(line.start(), line.end());
      } else {
        switches
            .computeIfAbsent(rule, unused -> new TreeMap<>())
            .put(end, directive.group(1).equals("disable"));
      }
    }
  }

  public boolean covers(String rule, Span span) {
    if (switches.isEmpty() && lines.isEmpty()) {
      return false;
    }
    Map.Entry<Long, Boolean> own = lastSwitch(rule, span);
    Map.Entry<Long, Boolean> all = lastSwitch(ALL, span);
    return (own.getKey() > all.getKey() ? own : all).getValue()
        || isOnLine(rule, span)
        || isOnLine(ALL, span);
  }

  private Map.Entry<Long, Boolean> lastSwitch(String rule, Span span) {
    NavigableMap<Long, Boolean> some = switches.get(rule);
    Map.Entry<Long, Boolean> last = some == null ? null : some.floorEntry(span.start());
    return last == null ? Map.entry(-1L, false) : last;
  }

  private boolean isOnLine(String rule, Span span) {
    NavigableMap<Long, Long> some = lines.get(rule);
    Map.Entry<Long, Long> line = some == null ? null : some.lowerEntry(span.end());
    return line != null && span.start() < line.getValue();
  }

  /** Formatters put a blank line after a comment, so this is the next line that has text. */
  private Span lineAfter(int offset) {
    if (offset > commentLineEnd) { // The comments of one line share one search.
      commentLineEnd = lineEnd(offset);
      int start = commentLineEnd;
      while (start < source.length()
          && (Character.isWhitespace(source.charAt(start)) || source.charAt(start) == '>')) {
        start++;
      }
      nextLine = new Span(start, lineEnd(start));
    }
    return nextLine;
  }

  private int lineEnd(int from) {
    int at = from;
    while (at < source.length() && source.charAt(at) != '\n' && source.charAt(at) != '\r') {
      at++;
    }
    return at;
  }
}
