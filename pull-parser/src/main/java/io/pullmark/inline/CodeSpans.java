package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.event.Event;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Code spans (section 6.1). */
final class CodeSpans {
  /** Whether a char ends plain code. It has an entry for each, so a lookup has no bounds check. */
  private static final boolean[] ENDS_PLAIN = new boolean[Character.MAX_VALUE + 1];

  static {
    for (char c : (Chars.END + "`\n&<>\"").toCharArray()) {
      ENDS_PLAIN[c] = true;
    }
  }

  private final LeafText text;
  private final Tokens tokens;

  /** The last start of a run, by its length. One failed search fills it, so no other can fail. */
  private @Nullable Map<Integer, Integer> lastRunStarts;

  CodeSpans(LeafText text, Tokens tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  void reset() {
    lastRunStarts = null;
  }

  /** Scans from a backtick, and returns the end of the code span or of the literal run. */
  int scan(char[] chars, int start) {
    boolean plain = true;
    int end = plainEnd(chars, start + 1);
    while (chars[end] != '`' && chars[end] != '\n' && chars[end] != Chars.END) {
      plain = false;
      end = plainEnd(chars, end + 1);
    }
    // Most spans are one backtick, part of a line and one backtick.
    if (chars[end] == '`' && chars[end + 1] != '`' && end > start + 1 && chars[start + 1] != ' ') {
      tokens.addCode(start, end + 1, plain);
      return end + 1;
    }
    return scanAny(start);
  }

  private static int plainEnd(char[] chars, int from) {
    int at = from;
    while (!ENDS_PLAIN[chars[at]]) {
      at++;
    }
    return at;
  }

  private int scanAny(int start) {
    int content = Chars.runEnd(text.chars(), start);
    int length = content - start;
    int closer = findCloser(content, length);
    if (closer == NO_MATCH) {
      return content;
    }
    int end = closer + length;
    add(start, content, closer, end);
    return end;
  }

  /** Scans from a backtick in a leaf that is being written, where a span may run to the end. */
  int scanUnfinished(int start) {
    char[] chars = text.chars();
    int content = Chars.runEnd(chars, start);
    int end = scan(chars, start);
    if (end > content) {
      return end;
    }
    int contentEnd = text.length();
    while (contentEnd > content && chars[contentEnd - 1] == '`') {
      contentEnd--; // The start of the closer.
    }
    if (contentEnd == content) {
      text.truncate(start);
    } else {
      add(start, content, contentEnd, text.length());
    }
    return text.length();
  }

  private int findCloser(int from, int length) {
    if (lastRunStarts != null && lastRunStarts.getOrDefault(length, NO_MATCH) < from) {
      return NO_MATCH;
    }
    char[] chars = text.chars();
    for (int run = nextRun(from); run != NO_MATCH; ) {
      int end = Chars.runEnd(chars, run);
      if (end - run == length) {
        return run;
      }
      run = nextRun(end);
    }
    lastRunStarts = indexRuns(from);
    return NO_MATCH;
  }

  private Map<Integer, Integer> indexRuns(int from) {
    Map<Integer, Integer> starts = new HashMap<>();
    for (int run = nextRun(from); run != NO_MATCH; ) {
      int end = Chars.runEnd(text.chars(), run);
      starts.put(end - run, run);
      run = nextRun(end);
    }
    return starts;
  }

  private int nextRun(int from) {
    char[] chars = text.chars();
    for (int at = from; chars[at] != Chars.END; at++) {
      if (chars[at] == '`') {
        return at;
      }
    }
    return NO_MATCH;
  }

  /** Line endings become spaces, and one space comes off both ends if both have one. */
  private void add(int start, int from, int to, int end) {
    char[] chars = text.chars();
    int padding =
        isSpace(chars[from]) && isSpace(chars[to - 1]) && !isBlank(chars, from, to) ? 1 : 0;
    String code = text.substring(from + padding, to - padding).replace('\n', ' ');
    tokens.addLeaf(start, end, new Event.Code(code, text.span(start, end)));
  }

  private static boolean isBlank(char[] chars, int start, int end) {
    int at = start;
    while (isSpace(chars[at])) {
      at++;
    }
    return at == end;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\n';
  }
}
