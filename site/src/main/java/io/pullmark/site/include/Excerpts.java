package io.pullmark.site.include;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Picks lines out of an included file, by number or between named markers. */
final class Excerpts {
  private static final Pattern RANGE = Pattern.compile("(-?[0-9]{1,9})?(?:(:)(-?[0-9]{1,9})?)?");
  private static final Pattern ANCHOR = Pattern.compile("ANCHOR(_END)?:\\s*+([\\w-]++)");
  private static final Pattern SECTION =
      Pattern.compile(
          "-8<-++[ \\t]++\\[[ \\t]*+(?:start|(end))[ \\t]*+:[ \\t]*+([\\w-]++)[ \\t]*+]");

  private Excerpts() {}

  /** For mdBook, a number alone is that one line. */
  static List<String> ofMdBook(List<String> lines, String selector) throws IncludeException {
    Matcher range = RANGE.matcher(selector);
    if (selector.isEmpty()) {
      return lines;
    }
    return range.matches()
        ? inRange(lines, range, range.group(2) == null)
        : between(lines, ANCHOR, selector);
  }

  /** For a snippet, a number alone is the first line of the rest, and ranges can be listed. */
  static List<String> ofSnippet(List<String> lines, String selector) throws IncludeException {
    List<String> picked = new ArrayList<>();
    for (String part : selector.split(",", 20)) {
      Matcher range = RANGE.matcher(part);
      picked.addAll(range.matches() ? inRange(lines, range, false) : between(lines, SECTION, part));
    }
    picked.removeIf(line -> SECTION.matcher(line).find());
    return picked;
  }

  private static List<String> inRange(List<String> lines, Matcher range, boolean single)
      throws IncludeException {
    int first = Math.max(1, number(range.group(1), 1, lines.size()));
    int last = Math.min(lines.size(), single ? first : number(range.group(3), -1, lines.size()));
    if (first > last && !range.group().isEmpty()) {
      throw new IncludeException("it has no such lines");
    }
    return lines.subList(first - 1, last);
  }

  private static int number(@Nullable String written, int otherwise, int size) {
    int number = written == null ? otherwise : Integer.parseInt(written);
    return number < 0 ? size + 1 + number : number;
  }

  private static List<String> between(List<String> lines, Pattern markers, String name)
      throws IncludeException {
    List<String> picked = null;
    for (String line : lines) {
      Matcher marker = markers.matcher(line);
      if (!marker.find()) {
        if (picked != null) {
          picked.add(line);
        }
      } else if (marker.group(2).equals(name)) {
        if (picked == null && marker.group(1) == null) {
          picked = new ArrayList<>();
        } else if (picked != null && marker.group(1) != null) {
          break;
        }
      }
    }
    if (picked == null) {
      throw new IncludeException("it has no part called " + name);
    }
    return picked;
  }
}
