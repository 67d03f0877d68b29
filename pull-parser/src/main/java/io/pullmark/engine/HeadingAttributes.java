package io.pullmark.engine;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Tag;
import io.pullmark.source.LeafText;
import io.pullmark.text.AttributeLists;
import io.pullmark.text.Chars;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The <code>{#id .class name=value}</code> at the end of a heading. It comes before all markup. */
final class HeadingAttributes {
  private static final String FORBIDDEN = "}<>\\\n";
  private static final String SEPARATORS = " \t\f";

  private HeadingAttributes() {}

  /** Takes the block off the text and returns the heading that it makes, or null if it has none. */
  static Tag.@Nullable Heading take(LeafText text, int level) {
    int end = Chars.trimEnd(text.chars(), 0, text.length());
    int brace = openingBrace(text.chars(), end);
    if (brace == NO_MATCH) {
      return null;
    }
    boolean colon = text.chars()[brace + 1] == ':' && " \t#.".indexOf(text.chars()[brace + 2]) >= 0;
    String block = text.substring(brace + (colon ? 2 : 1), end - 1);
    text.truncate(brace);
    return heading(level, block);
  }

  /** As {@link #take}, but only for an attribute list, so that <code>GET /{id}</code> stays. */
  static Tag.@Nullable Heading takeList(LeafText text, int level) {
    char[] chars = text.chars();
    int end = Chars.trimEnd(chars, 0, text.length());
    int brace = end > 0 && chars[end - 1] == '}' ? end - 1 : NO_MATCH;
    while (brace >= 0 && chars[brace] != '{') {
      brace--;
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    if (brace == NO_MATCH
        || !isApart(chars, brace)
        || AttributeLists.scan(chars, brace, attributes) != end) {
      return null;
    }
    text.truncate(brace);
    String id = attributes.containsKey("id") ? attributes.remove("id") : "";
    String classes = attributes.containsKey("class") ? attributes.remove("class") : "";
    List<String> names = new ArrayList<>();
    for (StringTokenizer words = new StringTokenizer(classes); words.hasMoreTokens(); ) {
      names.add(words.nextToken());
    }
    return new Tag.Heading(level, id, names, attributes);
  }

  /** A list straight after a link is the link's. One with an id may touch a word. */
  private static boolean isApart(char[] chars, int brace) {
    int before = Chars.codePointBefore(chars, brace);
    return Chars.isWhitespace(before) || (chars[brace + 1] == '#' && ")]\\$".indexOf(before) < 0);
  }

  private static int openingBrace(char[] chars, int end) {
    if (end > 0 && chars[end - 1] == '}') {
      for (int at = end - 2; at >= 0 && FORBIDDEN.indexOf(chars[at]) < 0; at--) {
        if (chars[at] == '{') {
          return at;
        }
      }
    }
    return NO_MATCH;
  }

  private static Tag.Heading heading(int level, String block) {
    String id = "";
    List<String> classes = new ArrayList<>();
    Map<String, String> attributes = new LinkedHashMap<>();
    for (StringTokenizer words = new StringTokenizer(block, SEPARATORS); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      if (word.equals("#") || word.equals(".")) {
        continue;
      }
      int equals = word.indexOf('=');
      if (word.startsWith("#")) {
        id = word.substring(1);
      } else if (word.startsWith(".")) {
        classes.add(word.substring(1));
      } else if (equals < 0) {
        attributes.put(word, "");
      } else {
        attributes.put(word.substring(0, equals), word.substring(equals + 1));
      }
    }
    return new Tag.Heading(level, id, classes, attributes);
  }
}
