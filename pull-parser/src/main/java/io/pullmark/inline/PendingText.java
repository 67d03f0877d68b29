package io.pullmark.inline;

import io.pullmark.event.Event;
import io.pullmark.push.Bypass;
import io.pullmark.source.LeafText;
import io.pullmark.source.TextBuilder;
import io.pullmark.text.Chars;
import java.util.ArrayList;
import java.util.List;

/**
 * The text of a leaf since the last markup that was emitted. It goes out as a range, lines and all,
 * if the {@link Bypass} is open. Otherwise it becomes the events that pulling would give.
 */
final class PendingText {
  private record Replacement(int start, int end, String text) {}

  private final LeafText text;
  private final Outlet out;
  private final List<Replacement> replacements = new ArrayList<>();

  /** Spares the commonest path a look into the list. */
  private boolean hasReplacements;

  private int start;

  /** Whether it is plain, as far as it is known. */
  private boolean plain;

  private boolean joinsLines;

  PendingText(LeafText text, Outlet out) {
    this.text = text;
    this.out = out;
  }

  /** Starts on a leaf, at a position. */
  void reset(int from) {
    skipTo(from);
    clearReplacements();
    joinsLines = bypasses(Bypass.TEXT | Bypass.SOFT_BREAKS) && !text.hasTrailingSpaces();
  }

  /** Returns whether the line endings of this leaf stay in the text, and needn't be scanned. */
  boolean joinsLines() {
    return joinsLines;
  }

  int start() {
    return start;
  }

  void skipTo(int position) {
    start = position;
    plain = true;
  }

  void markNotPlain() {
    plain = false;
  }

  /** Replaces a range within one line, which comes after those replaced so far. */
  void replace(int from, int to, String replacement) {
    if (bypasses(Bypass.TEXT | Bypass.TEXT_WITH_BACKSLASH)) {
      emitUpTo(from);
      out.add(new Event.Text(replacement)); // Nobody minds where the texts are parted.
      skipTo(to);
    } else {
      hasReplacements = true;
      replacements.add(new Replacement(from, to, replacement));
    }
  }

  void emitUpTo(int end) {
    Bypass bypass = out.bypass();
    if (start < end) {
      if (bypass != null && mayTake(bypass, end)) {
        bypass.text(text.chars(), start, end, plain);
      } else if (joinsLines || hasReplacements) {
        emitLines(end);
      } else {
        out.add(text.textEvent(start, end, plain));
      }
    }
    start = end;
  }

  /** Emits the text before a code span in single backticks, and then the span. */
  void emitWithCode(int from, int to, boolean plainCode) {
    emitUpTo(from);
    Bypass bypass = out.bypass();
    if (bypass != null && bypass.carries(Bypass.CODE)) {
      bypass.code(text.chars(), from + 1, to - 1, plainCode);
    } else {
      out.add(new Event.Code(text.substring(from + 1, to - 1), text.span(from, to)));
    }
    skipTo(to);
  }

  private boolean mayTake(Bypass bypass, int end) {
    return bypass.carries(Bypass.TEXT)
        && !hasReplacements
        && (plain
            || bypass.carries(Bypass.TEXT_WITH_BACKSLASH)
            || Chars.indexOf(text.chars(), '\\', start, end) == end);
  }

  private void emitLines(int end) {
    int next = 0;
    while (start < end) {
      int lineEnd = joinsLines ? Chars.indexOf(text.chars(), '\n', start, end) : end;
      int first = next;
      while (next < replacements.size() && replacements.get(next).start() < lineEnd) {
        next++;
      }
      Event.Text line =
          first == next
              ? text.textEvent(start, lineEnd, plain)
              : replaced(lineEnd, replacements.subList(first, next));
      if (line.length() > 0) {
        out.add(line);
      }
      if (lineEnd < end) {
        out.add(LineBreaks.soft(text, lineEnd, lineEnd + 1));
      }
      start = lineEnd + 1;
    }
    clearReplacements();
  }

  private void clearReplacements() {
    if (hasReplacements) {
      replacements.clear();
      hasReplacements = false;
    }
  }

  private boolean bypasses(int kinds) {
    Bypass bypass = out.bypass();
    return bypass != null && bypass.carries(kinds);
  }

  private Event.Text replaced(int end, List<Replacement> within) {
    TextBuilder builder = new TextBuilder(text, start, end);
    for (Replacement replacement : within) {
      builder.replace(replacement.start(), replacement.end(), replacement.text());
    }
    return builder.finish();
  }
}
