package io.pullmark.convert.syntax;

import io.pullmark.text.Labels;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The link reference definitions of the output (section 4.7). A label goes to whoever uses it
 * first: a link with its target, or text in brackets, which then needs no escape because the label
 * will never be defined.
 */
public final class LinkDefinitionWriter {

  private static final Pattern WHITESPACE = Pattern.compile("[ \t\r\n]+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\[\\\\\\[\\]]");

  private final Map<String, String> targets = new HashMap<>();
  private final Set<String> undefined = new HashSet<>();
  private final StringBuilder unwritten = new StringBuilder();
  private String spacerLabel = "";

  /** Returns whether a label leads to the target, after defining it if it was free. */
  public boolean define(String label, String target) {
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

  /** Notes a definition that the output has already. */
  public void assume(String label, String target) {
    targets.putIfAbsent(key(label), target);
  }

  public boolean leadsTo(String label, String target) {
    return target.equals(targets.get(key(label)));
  }

  /** Returns whether a text in brackets is no link, and if so sees to it that it stays none. */
  public boolean keepUndefined(String label) {
    String key = key(label);
    if (targets.containsKey(key)) {
      return false;
    }
    undefined.add(key);
    return true;
  }

  /** Returns a definition that nothing refers to: the only block that leaves no trace in HTML. */
  public String spacer() {
    for (int attempt = 1; spacerLabel.isEmpty(); attempt++) {
      String label = attempt == 1 ? "//" : "//" + attempt;
      if (!undefined.contains(label) && targets.putIfAbsent(label, "#") == null) {
        spacerLabel = label;
      }
    }
    return "[" + spacerLabel + "]: #";
  }

  /** Returns the lines of the definitions that were made since the last call. */
  public String takeUnwritten() {
    String lines = unwritten.toString();
    unwritten.setLength(0);
    return lines;
  }

  static boolean isLabel(String label) {
    String plain = label.indexOf('\\') < 0 ? label : ESCAPE.matcher(label).replaceAll("-");
    return label.length() <= Labels.MAX_LENGTH
        && !collapse(label).isEmpty()
        && !plain.contains("[")
        && !plain.contains("]")
        && !plain.endsWith("\\");
  }

  /** Returns the label trimmed, with one space for each run of whitespace. */
  public static String collapse(String label) {
    if (isCollapsed(label)) {
      return label;
    }
    String spaced = WHITESPACE.matcher(" " + label + " ").replaceAll(" ");
    return spaced.length() == 1 ? "" : spaced.substring(1, spaced.length() - 1);
  }

  private static boolean isCollapsed(String label) {
    char before = ' ';
    for (int at = 0; at < label.length(); at++) {
      char c = label.charAt(at);
      if (c < ' ' || (c == ' ' && before == ' ')) {
        return false;
      }
      before = c;
    }
    return before != ' ';
  }

  public static String key(String label) {
    return Labels.key(collapse(label));
  }
}
