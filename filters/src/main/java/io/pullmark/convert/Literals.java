package io.pullmark.convert;

import java.util.BitSet;
import java.util.regex.Pattern;

/** Spells the strings that hold no inline markup: code, destinations, titles and info strings. */
final class Literals {
  /** The depth of parentheses that section 6.3 asks every reader to support. */
  private static final int PORTABLE_PARENTHESES = 3;

  private static final Pattern LINE_ENDING = Pattern.compile("\r\n?|\n");

  private Literals() {}

  static String oneLine(String text) {
    return LINE_ENDING.matcher(text).replaceAll(" ");
  }

  /** Returns a code span, between the shortest runs of backticks that are still free. */
  static String codeSpan(String content, BitSet takenRuns) {
    String code = oneLine(content);
    BitSet runs = backtickRuns(code);
    runs.or(takenRuns);
    boolean losesSpaces =
        code.startsWith(" ") && code.endsWith(" ") && code.chars().anyMatch(c -> c != ' ');
    String padding = losesSpaces || code.startsWith("`") || code.endsWith("`") ? " " : "";
    String backticks = "`".repeat(runs.nextClearBit(1));
    return backticks + padding + code + padding + backticks;
  }

  /** Returns the lengths of the runs of backticks in a text. */
  static BitSet backtickRuns(String text) {
    BitSet runs = new BitSet();
    int run = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at < text.length() && text.charAt(at) == '`') {
        run++;
      } else {
        runs.set(run);
        run = 0;
      }
    }
    return runs;
  }

  /** Returns a destination and a title, as they stand in an inline link or a definition. */
  static String target(String destination, String title) {
    String url =
        canBeBare(destination) ? escape(destination, "") : "<" + escape(destination, "<>") + ">";
    return title.isEmpty() ? url : url + " \"" + escape(title, "\"") + "\"";
  }

  /** As {@link #target}, for a destination that isn't empty, but with no {@code >} in it. */
  static String targetWithoutAngles(String destination, String title) {
    StringBuilder target = new StringBuilder();
    for (char c : escape(destination, "\\<()").toCharArray()) {
      target.append(c <= ' ' || c == 0x7F ? Characters.reference(c) : String.valueOf(c));
    }
    if (!title.isEmpty()) {
      target.append(" \"").append(escape(title, "\"")).append('"');
    }
    return target.toString().replace(">", Characters.reference('>'));
  }

  static String info(String info) {
    StringBuilder escaped = new StringBuilder(escape(info, ""));
    for (int edge : new int[] {escaped.length() - 1, 0}) {
      if (!info.isEmpty() && Characters.isSpaceOrTab(escaped.charAt(edge))) {
        escaped.replace(edge, edge + 1, Characters.reference(escaped.charAt(edge)));
      }
    }
    return escaped.toString();
  }

  /** A footnote's label is taken as it stands, so one that isn't valid has to be changed. */
  static String footnoteLabel(String label) {
    String line = oneLine(label);
    return "[^"
        + (Definitions.isLabel(line) ? line : line.replaceAll("[\\[\\]\\\\ \t]|^$", "-"))
        + "]";
  }

  private static boolean canBeBare(String destination) {
    int depth = 0;
    for (int at = 0; at < destination.length(); at++) {
      char c = destination.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c <= ' ' || c == 0x7F || depth < 0 || depth > PORTABLE_PARENTHESES) {
        return false;
      }
    }
    return depth == 0 && !destination.isEmpty() && !destination.startsWith("<");
  }

  private static String escape(String text, String delimiters) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r') {
        escaped.append(Characters.reference(c));
      } else if (delimiters.indexOf(c) >= 0
          || (c == '&' && Characters.startsReference(text, at))
          || (c == '\\' && mayEscapeNext(text, at))) {
        escaped.append('\\').append(c);
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  /** Whitespace may be written as a reference, and a delimiter may follow the text. */
  private static boolean mayEscapeNext(String text, int backslash) {
    return backslash + 1 == text.length()
        || text.charAt(backslash + 1) <= ' '
        || Characters.isAsciiPunctuation(text.charAt(backslash + 1));
  }
}
