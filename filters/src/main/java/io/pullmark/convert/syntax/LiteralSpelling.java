package io.pullmark.convert.syntax;

import io.pullmark.text.Chars;
import io.pullmark.text.Strings;
import java.util.BitSet;
import java.util.regex.Pattern;

/** Spells the strings that hold no inline markup: code, destinations, titles and info strings. */
public final class LiteralSpelling {
  /** The depth of parentheses that section 6.3 asks every reader to support. */
  private static final int PORTABLE_PARENTHESES = 3;

  private static final Pattern LINE_ENDING = Pattern.compile("\r\n?|\n");

  private LiteralSpelling() {}

  public static String oneLine(String text) {
    boolean isOne = text.indexOf('\n') < 0 && text.indexOf('\r') < 0;
    return isOne ? text : LINE_ENDING.matcher(text).replaceAll(" ");
  }

  /** Returns the content with a line ending after its last line. */
  public static String terminated(String content) {
    return content.isEmpty() || content.endsWith("\n") ? content : content + "\n";
  }

  /** Returns a code span, between the shortest runs of backticks that are still free. */
  public static String codeSpan(String content, BitSet takenRuns) {
    String code = oneLine(content);
    BitSet runs = backtickRuns(code);
    runs.or(takenRuns);
    boolean losesSpaces =
        code.startsWith(" ") && code.endsWith(" ") && code.chars().anyMatch(c -> c != ' ');
    String padding = losesSpaces || code.startsWith("`") || code.endsWith("`") ? " " : "";
    String backticks = Strings.repeat("`", runs.nextClearBit(1));
    return backticks + padding + code + padding + backticks;
  }

  /** Returns the lengths of the runs of backticks in a text. */
  public static BitSet backtickRuns(String text) {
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
  public static String target(String destination, String title) {
    return target(destination, title, true);
  }

  /** Without {@code mayHoldAngle} it has no {@code >}, unless the destination is empty. */
  public static String target(String destination, String title, boolean mayHoldAngle) {
    boolean anglesAllowed = mayHoldAngle || destination.isEmpty();
    String url;
    if (!anglesAllowed) {
      url = withReferencesForSpaces(escape(destination, "\\<()"));
    } else if (canBeBare(destination)) {
      url = escape(destination, "");
    } else {
      url = "<" + escape(destination, "<>") + ">";
    }
    String target = title.isEmpty() ? url : url + " \"" + escape(title, "\"") + "\"";
    return anglesAllowed ? target : target.replace(">", CharacterReferences.of('>'));
  }

  private static String withReferencesForSpaces(String url) {
    StringBuilder spelt = new StringBuilder();
    for (int at = 0; at < url.length(); at++) {
      char c = url.charAt(at);
      spelt.append(c <= ' ' || c == 0x7F ? CharacterReferences.of(c) : String.valueOf(c));
    }
    return spelt.toString();
  }

  public static String info(String info) {
    StringBuilder escaped = new StringBuilder(escape(info, ""));
    for (int edge : new int[] {escaped.length() - 1, 0}) {
      if (!info.isEmpty() && Chars.isSpaceOrTab(escaped.charAt(edge))) {
        escaped.replace(edge, edge + 1, CharacterReferences.of(escaped.charAt(edge)));
      }
    }
    return escaped.toString();
  }

  /** A footnote's label is taken as it stands, so one that isn't valid has to be changed. */
  public static String footnoteLabel(String label) {
    String line = oneLine(label);
    return "[^"
        + (LinkDefinitionWriter.isLabel(line) ? line : line.replaceAll("[\\[\\]\\\\ \t]|^$", "-"))
        + "]";
  }

  public static boolean canBeBare(String destination) {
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

  /** Escapes the given delimiters, and what would be read as an escape or a reference. */
  public static String escape(String text, String delimiters) {
    if (delimiters.isEmpty() && isPlainAscii(text)) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r' || CharacterReferences.isInvisible(text, at)) {
        escaped.append(CharacterReferences.named(c));
      } else if (delimiters.indexOf(c) >= 0
          || (c == '&' && CharacterReferences.startsAt(text, at))
          || (c == '\\' && mayEscapeNext(text, at))) {
        escaped.append('\\').append(c);
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  private static boolean isPlainAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || c > '~' || c == '&' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  /** Whitespace may be written as a reference, and a delimiter may follow the text. */
  private static boolean mayEscapeNext(String text, int backslash) {
    return backslash + 1 == text.length()
        || text.charAt(backslash + 1) <= ' '
        || Chars.isAsciiPunctuation(text.charAt(backslash + 1));
  }
}
