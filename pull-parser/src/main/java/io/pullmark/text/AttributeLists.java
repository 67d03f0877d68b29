package io.pullmark.text;

import static io.pullmark.text.Chars.END;
import static io.pullmark.text.Chars.NO_MATCH;

import java.util.Map;

/**
 * <code>{#id .class name=value name="a b"}</code>, with or without a colon after the brace. Braces
 * that hold anything else, such as <code>{name}</code>, are text. A scan ends at the next brace.
 */
public final class AttributeLists {
  private AttributeLists() {}

  /** Adds the attributes of the list at a position to a map, and returns its end, or NO_MATCH. */
  public static int scan(char[] chars, int brace, Map<String, String> attributes) {
    if (chars[brace] != '{') {
      return NO_MATCH;
    }
    StringBuilder classes = new StringBuilder();
    int at = Chars.skipSpacesAndTabs(chars, chars[brace + 1] == ':' ? brace + 2 : brace + 1);
    do {
      int end = scanAttribute(chars, at, attributes, classes);
      if (end == NO_MATCH || (chars[end] != '}' && !Chars.isSpaceOrTab(chars[end]))) {
        return NO_MATCH;
      }
      at = Chars.skipSpacesAndTabs(chars, end);
    } while (chars[at] != '}');
    if (classes.length() > 0) {
      attributes.put("class", classes.substring(1));
    }
    return at + 1;
  }

  private static int scanAttribute(
      char[] chars, int start, Map<String, String> attributes, StringBuilder classes) {
    boolean shorthand = chars[start] == '#' || chars[start] == '.';
    int nameEnd = shorthand ? start : nameEnd(chars, start);
    if (!shorthand && (nameEnd == start || chars[nameEnd] != '=')) {
      return NO_MATCH;
    }
    char quote = shorthand ? END : chars[nameEnd + 1];
    boolean quoted = quote == '"' || quote == '\'';
    int from = nameEnd + (quoted ? 2 : 1);
    int to = from;
    while (isValuePart(chars[to]) && (quoted ? chars[to] != quote : isBareValuePart(chars[to]))) {
      to++;
    }
    if (quoted ? chars[to] != quote : to == from || (shorthand && chars[from] == '.')) {
      return NO_MATCH;
    }
    String name =
        chars[start] == '#'
            ? "id"
            : shorthand ? "class" : new String(chars, start, nameEnd - start);
    if (name.equals("class")) {
      classes.append(' ').append(chars, from, to - from);
    }
    attributes.put(name, new String(chars, from, to - from));
    return quoted ? to + 1 : to;
  }

  private static int nameEnd(char[] chars, int start) {
    int end = start;
    while (Chars.isAsciiLetter(chars[end])
        || (end > start && (Chars.isDigit(chars[end]) || "_:.-".indexOf(chars[end]) >= 0))) {
      end++;
    }
    return end;
  }

  private static boolean isValuePart(char c) {
    return c != END && "{}\\\n".indexOf(c) < 0;
  }

  private static boolean isBareValuePart(char c) {
    return " \t\"'<>`".indexOf(c) < 0;
  }
}
