package io.pullmark.convert;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The link reference definitions of the output (section 4.7). A label goes to whoever uses it
 * first: a link with its target, or text in brackets, which then needs no escape because the label
 * will never be defined.
 */
final class Definitions {
  static final int MAX_LABEL = 999;

  private static final Pattern WHITESPACE = Pattern.compile("[ \t\r\n]+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\[\\\\\\[\\]]");
  private static final int DOTLESS_I = 0x131;

  private final Map<String, String> targets = new HashMap<>();
  private final Set<String> undefined = new HashSet<>();
  private final StringBuilder unwritten = new StringBuilder();
  private String spacerLabel = "";

  /** Returns whether a label leads to the target, after defining it if it was free. */
  boolean define(String label, String target) {
    String key = key(label);
    if (!isLabel(label) || undefined.contains(key)) {
      return false;
    }
    String known = targets.putIfAbsent(key, target);
    if (known == null) {
      unwritten.append('[').append(label).append("]: ").append(target).append('\n');
    }
    return known == null || known.equals(target);
  }

  /** Returns whether a text in brackets is no link, and if so sees to it that it stays none. */
  boolean keepUndefined(String label) {
    String key = key(label);
    if (targets.containsKey(key)) {
      return false;
    }
    undefined.add(key);
    return true;
  }

  /** Returns a definition that nothing refers to: the only block that leaves no trace in HTML. */
  String spacer() {
    for (int attempt = 1; spacerLabel.isEmpty(); attempt++) {
      String label = attempt == 1 ? "//" : "//" + attempt;
      if (!undefined.contains(label) && targets.putIfAbsent(label, "#") == null) {
        spacerLabel = label;
      }
    }
    return "[" + spacerLabel + "]: #";
  }

  /** Returns the lines of the definitions that were made since the last call. */
  String takeUnwritten() {
    String lines = unwritten.toString();
    unwritten.setLength(0);
    return lines;
  }

  static boolean isLabel(String label) {
    String plain = ESCAPE.matcher(label).replaceAll("-");
    return label.length() <= MAX_LABEL
        && !collapse(label).isEmpty()
        && !plain.contains("[")
        && !plain.contains("]")
        && !plain.endsWith("\\");
  }

  /** Returns the label trimmed, with one space for each run of whitespace. */
  static String collapse(String label) {
    String spaced = WHITESPACE.matcher(" " + label + " ").replaceAll(" ");
    return spaced.length() == 1 ? "" : spaced.substring(1, spaced.length() - 1);
  }

  /** Labels match under Unicode case folding (section 6.3). */
  private static String key(String label) {
    StringBuilder key = new StringBuilder();
    collapse(label).codePoints().forEach(c -> key.append(fold(c)));
    return key.toString();
  }

  private static String fold(int codePoint) {
    String lower = Character.toString(codePoint).toLowerCase(Locale.ROOT);
    return codePoint == DOTLESS_I ? lower : lower.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
