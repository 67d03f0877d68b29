package io.pullmark.filter;

import io.pullmark.event.Event;
import java.util.ArrayList;
import java.util.List;

/**
 * One <code>\ruby{base}{reading}</code> in a string.
 *
 * @param end the index after it, or after as much as could be read
 * @param problem empty if it is well formed; then there are as many readings as bases
 */
record RubyMarkup(int end, List<Range> bases, List<Range> readings, String problem) {
  static final String COMMAND = "\\ruby{";

  record Range(int start, int end) {
    Event.Text of(Event.Text text) {
      return text.subText(start, end);
    }

    boolean isEmpty() {
      return start == end;
    }
  }

  /** Reads from a {@link #COMMAND}. It stops at any brace, so unclosed ones cost linear time. */
  static RubyMarkup read(String text, int start) {
    int base = start + COMMAND.length();
    int baseEnd = nextBrace(text, base);
    if (!text.startsWith("}{", baseEnd)) {
      return text.startsWith("}", baseEnd)
          ? malformed(baseEnd + 1, "the base is not followed by {reading}")
          : malformed(baseEnd, "the base is not closed");
    }
    int readingEnd = nextBrace(text, baseEnd + 2);
    if (!text.startsWith("}", readingEnd)) {
      return malformed(readingEnd, "the reading is not closed");
    }
    return pair(
        text, groups(text, base, baseEnd), groups(text, baseEnd + 2, readingEnd), readingEnd + 1);
  }

  private static RubyMarkup pair(String text, List<Range> groups, List<Range> readings, int end) {
    if (groups.stream().anyMatch(Range::isEmpty)) {
      return malformed(end, "the base has an empty group");
    } else if (readings.stream().allMatch(Range::isEmpty)) {
      return malformed(end, "the reading is empty");
    }
    boolean byCharacter = groups.size() == 1 && readings.size() > 1;
    List<Range> bases = byCharacter ? characters(text, groups.get(0)) : groups;
    if (bases.size() != readings.size()) {
      String unit = byCharacter ? "characters" : "groups";
      return malformed(
          end,
          String.format(
              "the base's %s (%s) and the readings (%s) differ in number",
              unit, bases.size(), readings.size()));
    }
    return new RubyMarkup(end, bases, readings, "");
  }

  private static RubyMarkup malformed(int end, String problem) {
    return new RubyMarkup(end, List.of(), List.of(), problem);
  }

  private static int nextBrace(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '{' && text.charAt(at) != '}') {
      at++;
    }
    return at;
  }

  private static List<Range> groups(String text, int start, int end) {
    List<Range> groups = new ArrayList<>();
    int groupStart = start;
    for (int at = start; at <= end; at++) {
      if (at == end || text.charAt(at) == '|') {
        groups.add(new Range(groupStart, at));
        groupStart = at + 1;
      }
    }
    return groups;
  }

  /** A character is a code point with the marks after it, variation selectors among them. */
  private static List<Range> characters(String text, Range base) {
    List<Range> characters = new ArrayList<>();
    for (int start = base.start(); start < base.end(); ) {
      int end = text.offsetByCodePoints(start, 1);
      while (end < base.end()
          && Character.getType(text.codePointAt(end)) == Character.NON_SPACING_MARK) {
        end = text.offsetByCodePoints(end, 1);
      }
      characters.add(new Range(start, end));
      start = end;
    }
    return characters;
  }
}
