package io.pullmark.markup;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the ends of the tags of Liquid, Jinja, Hugo, mdBook and their like in one source. */
final class TemplateTags {
  private static final Map<String, String> CLOSERS = Map.of("{{", "}}", "{%", "%}", "{#", "#}");

  /** What lies between such a tag and its partner is no prose. */
  private static final Pattern LITERAL =
      Pattern.compile("\\{(%-?|\\{[<%]) *+(highlight|comment|codeblock|mermaid)\\b");

  private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t\\r>]*+\\n");

  private final String source;

  /** Where each closer next occurs. No stretch is searched twice, so this stays linear. */
  private final Map<String, Integer> next = new HashMap<>();

  private int paragraphEnd = -1;

  TemplateTags(String source) {
    this.source = source;
  }

  /** Returns the offset after the tag that starts at an offset, or -1. Offsets only grow. */
  int endOfTagAt(int start) {
    String closer = CLOSERS.get(source.substring(start, Math.min(start + 2, source.length())));
    if (closer == null) {
      return -1;
    }
    Matcher literal = LITERAL.matcher(source).region(start, source.length());
    if (literal.lookingAt()) {
      int partner = find((closer.equals("%}") ? "end" : "/") + literal.group(2), start);
      if (partner < source.length() && find(closer, partner) < source.length()) {
        return find(closer, partner) + closer.length();
      }
    }
    if (start >= paragraphEnd) {
      Matcher blank = BLANK_LINE.matcher(source);
      paragraphEnd = blank.find(start) ? blank.start() : source.length();
    }
    int close = find(closer, start + 2);
    return close < paragraphEnd ? close + closer.length() : -1;
  }

  private int find(String text, int from) {
    if (next.getOrDefault(text, -1) < from) {
      int found = source.indexOf(text, from);
      next.put(text, found < 0 ? source.length() : found);
    }
    return next.getOrDefault(text, source.length());
  }
}
