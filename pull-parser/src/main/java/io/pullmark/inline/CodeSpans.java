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
  int scan(int start) {
    int content = Chars.runEnd(text.chars(), start);
    int length = content - start;
    int closer = findCloser(content, length);
    if (closer == NO_MATCH) {
      return content;
    }
    int end = closer + length;
    tokens.addLeaf(start, end, new Event.Code(code(content, closer), text.span(start, end)));
    return end;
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
    for (int at = from; at < text.length(); at++) {
      if (chars[at] == '`') {
        return at;
      }
    }
    return NO_MATCH;
  }

  /** Line endings become spaces, and one space comes off both ends if both have one. */
  private String code(int start, int end) {
    char[] chars = text.chars();
    boolean blank = true;
    boolean multiline = false;
    for (int at = start; at < end; at++) {
      blank &= isSpace(chars[at]);
      multiline |= chars[at] == '\n';
    }
    int padding = !blank && isSpace(chars[start]) && isSpace(chars[end - 1]) ? 1 : 0;
    String code = text.substring(start + padding, end - padding);
    return multiline ? code.replace('\n', ' ') : code;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\n';
  }
}
