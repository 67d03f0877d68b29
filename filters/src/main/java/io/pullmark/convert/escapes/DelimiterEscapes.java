package io.pullmark.convert.escapes;

import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.options.Extension;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Escapes the runs of delimiter chars in text that have something to pair with. */
public final class DelimiterEscapes {
  private static final String MARKERS = "*_~^=";

  private record TextRun(int start, int end, boolean mayOpen, boolean mayClose) {}

  private final InlineDraft draft;
  private final TargetDialect dialect;
  private final char marker;

  /** The positions within elements that are written with this marker. */
  private final BitSet enclosed = new BitSet();

  private int firstOpener = Integer.MAX_VALUE;
  private int lastCloser = -1;

  private DelimiterEscapes(InlineDraft draft, TargetDialect dialect, char marker) {
    this.draft = draft;
    this.dialect = dialect;
    this.marker = marker;
  }

  public static void mark(InlineDraft draft, TargetDialect dialect, DelimiterRuns runs) {
    String chars = draft.chars().toString();
    for (int i = 0; i < MARKERS.length(); i++) {
      if (chars.indexOf(MARKERS.charAt(i)) >= 0) {
        new DelimiterEscapes(draft, dialect, MARKERS.charAt(i)).mark(runs);
      }
    }
  }

  private void mark(DelimiterRuns runs) {
    surveyMarkup(runs);
    for (TextRun run : surveyText()) {
      boolean inElement = enclosed.get(run.start());
      if ((run.mayOpen() && (inElement || run.start() < lastCloser))
          || (run.mayClose() && (inElement || run.start() > firstOpener))) {
        draft.escape(run.start(), run.end());
      }
    }
  }

  private void surveyMarkup(DelimiterRuns runs) {
    int depth = 0;
    int outermost = 0;
    for (DelimiterRuns.Run run : runs.all()) {
      if (run.marker() != marker) {
        continue;
      }
      if (run.last().opens() && runs.sides(run).mayClose()) {
        lastCloser = run.first().start();
      }
      for (Delimiter delimiter : run.delimiters()) {
        if (delimiter.opens() && depth++ == 0) {
          outermost = delimiter.start();
        } else if (!delimiter.opens() && --depth == 0) {
          enclosed.set(outermost, delimiter.start());
        }
      }
    }
  }

  /** Returns the runs that could be delimiters, after escaping those that would lengthen one. */
  private List<TextRun> surveyText() {
    List<TextRun> runs = new ArrayList<>();
    int at = 0;
    while (at < draft.length()) {
      int end = draft.charAt(at) == marker ? draft.runEnd(at) : at;
      if (end > at && (draft.isMarkup(at - 1, marker) || draft.isMarkup(end, marker))) {
        draft.escape(at, end);
      } else if (end > at && isDelimiter(end - at)) {
        RunReadings sides = new RunReadings(draft, at, end, dialect);
        runs.add(new TextRun(at, end, sides.mayOpen(), sides.mayClose()));
        firstOpener = sides.mayOpen() ? Math.min(firstOpener, at) : firstOpener;
        lastCloser = sides.mayClose() ? Math.max(lastCloser, at) : lastCloser;
      }
      at = Math.max(end, at + 1);
    }
    return runs;
  }

  private boolean isDelimiter(int length) {
    return switch (marker) {
      case '~' ->
          (length <= 2 && dialect.mayHave(Extension.STRIKETHROUGH))
              || (length == 1 && dialect.mayHave(Extension.SUBSCRIPT));
      case '^' -> length == 1 && dialect.mayHave(Extension.SUPERSCRIPT);
      case '=' -> length == 2 && dialect.mayHave(Extension.HIGHLIGHT);
      default -> true;
    };
  }
}
