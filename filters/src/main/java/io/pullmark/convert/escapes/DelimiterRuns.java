package io.pullmark.convert.escapes;

import io.pullmark.convert.syntax.TargetDialect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The runs that a draft's delimiters merge into, and whether a reader pairs them as meant. */
public final class DelimiterRuns {
  /** Delimiters of one char that touch: first the closers, then the openers. */
  record Run(char marker, List<Delimiter> delimiters) {
    Delimiter first() {
      return delimiters.get(0);
    }

    Delimiter last() {
      return delimiters.get(delimiters.size() - 1);
    }

    int length() {
      return last().end() - first().start();
    }

    boolean isEmphasis() {
      return marker == '*' || marker == '_';
    }
  }

  /** An opener that waits, with how many chars of its run are unpaired up to its own end. */
  private record Open(Run run, int remaining, Kind kind) {}

  /** Openers that are alike to a closer. It reaches none outside its own link. */
  private record Kind(int link, char marker, int lengthModulo3) {}

  private final InlineDraft draft;
  private final TargetDialect dialect;
  private final List<Run> runs = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<Kind, Integer> openCounts = new HashMap<>();
  private final BitSet misread = new BitSet();

  public DelimiterRuns(InlineDraft draft, TargetDialect dialect) {
    this.draft = draft;
    this.dialect = dialect;
    Run run = null;
    for (Delimiter delimiter : draft.delimiters) {
      char marker = draft.charAt(delimiter.start());
      if (run == null || run.marker() != marker || run.last().end() != delimiter.start()) {
        run = new Run(marker, new ArrayList<>());
        runs.add(run);
      }
      run.delimiters().add(delimiter);
    }
  }

  List<Run> all() {
    return runs;
  }

  RunReadings sides(Run run) {
    return new RunReadings(draft, run.first().start(), run.last().end(), dialect);
  }

  /**
   * Turns the outer neighbour of a run into a character reference, and so into punctuation, where
   * the run needs that. The neighbour may be the inner one of the next run outwards, so openers are
   * taken backwards and closers forwards. An underscore is better changed for an asterisk.
   */
  public void makeFlanking() {
    for (int i = runs.size() - 1; i >= 0; i--) {
      Run run = runs.get(i);
      if (run.marker() != '_' && run.first().opens() && !sides(run).opens()) {
        draft.encode(run.first().start() - 1);
      }
    }
    for (Run run : runs) {
      if (run.marker() != '_' && !run.last().opens() && !sides(run).closes()) {
        draft.encode(run.last().end());
      }
    }
  }

  /** Returns the elements whose delimiters wouldn't pair with each other. Call it once. */
  public BitSet misread() {
    for (Run run : runs) {
      RunReadings sides = sides(run);
      boolean mayOpen = sides.opens() && !(sides.mayClose() && findsOpener(run));
      int openers = 0;
      for (Delimiter delimiter : run.delimiters()) {
        if (delimiter.opens() && openers == 0 && delimiter.start() > run.first().start()) {
          mayOpen = sides.opens() && !findsOpener(run);
        }
        openers += delimiter.opens() ? delimiter.length() : 0;
        boolean fits = delimiter.opens() ? mayOpen : close(run, delimiter, sides);
        if (!fits || (!run.isEmphasis() && delimiter.start() > run.first().start())) {
          misread.set(delimiter.element());
        }
        if (delimiter.opens()) {
          push(run, openers);
        }
      }
    }
    runs.forEach(this::spareNeighbours);
    return misread;
  }

  /** If two delimiters that touch both changed their marker, they would merge again. */
  private void spareNeighbours(Run run) {
    for (int i = 1; i < run.delimiters().size(); i++) {
      if (misread.get(run.delimiters().get(i - 1).element())) {
        misread.clear(run.delimiters().get(i).element());
      }
    }
  }

  private void push(Run run, int remaining) {
    Kind kind = new Kind(run.first().link(), run.marker(), run.length() % 3);
    open.push(new Open(run, remaining, kind));
    openCounts.merge(kind, 1, Integer::sum);
  }

  /** Takes the innermost opener, and returns whether the closer pairs with just that. */
  private boolean close(Run run, Delimiter closer, RunReadings sides) {
    Open opener = open.pop();
    openCounts.merge(opener.kind(), -1, Integer::sum);
    if (!run.isEmphasis()) {
      return sides.closes();
    }
    boolean ambiguous = sides.mayOpen() || sides(opener.run()).mayClose();
    int paired = opener.remaining() >= 2 && run.last().end() - closer.start() >= 2 ? 2 : 1;
    return sides.closes()
        && paired == closer.length()
        && !(ambiguous && breaksRuleOfThree(opener.run().length(), run.length()));
  }

  /** Returns whether a run that is meant to open would close an element that is still open. */
  private boolean findsOpener(Run run) {
    for (int length = 0; length < 3; length++) {
      boolean pairs =
          run.isEmphasis() ? !breaksRuleOfThree(length, run.length()) : length == run.length();
      Kind kind = new Kind(run.first().link(), run.marker(), length);
      if (pairs && openCounts.getOrDefault(kind, 0) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Rules 9 and 10 of section 6.2. */
  private static boolean breaksRuleOfThree(int openerLength, int closerLength) {
    return (openerLength + closerLength) % 3 == 0 && closerLength % 3 != 0;
  }
}
