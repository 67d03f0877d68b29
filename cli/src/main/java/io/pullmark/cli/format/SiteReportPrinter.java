package io.pullmark.cli.format;

import io.pullmark.cli.console.Console;
import io.pullmark.cli.input.FlagHints;
import io.pullmark.site.SiteListener;
import io.pullmark.site.SiteProblem;
import io.pullmark.site.SiteReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Tells the user how builds go: progress on a terminal, new problems, and a summary. */
public final class SiteReportPrinter implements SiteListener, AutoCloseable {
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final String CLEAR_LINE = "\r\033[K";

  private final Console console;
  private final boolean terminal;
  private Set<SiteProblem> known = Set.of();
  private boolean first = true;
  private boolean showsProgress;
  private long lastDrawn;

  public SiteReportPrinter(Console console, boolean terminal) {
    this.console = console;
    this.terminal = terminal;
  }

  public static long brokenLinks(SiteReport report) {
    return report.problems().stream()
        .map(SiteProblem::kind)
        .filter(
            kind ->
                kind == SiteProblem.Kind.BROKEN_LINK
                    || kind == SiteProblem.Kind.BROKEN_INCLUDE
                    || kind == SiteProblem.Kind.UNDEFINED_REFERENCE)
        .count();
  }

  /** After the first build, one that makes no difference passes in silence. */
  @Override
  public void built(SiteReport report) {
    clearProgress();
    for (SiteProblem problem : report.problems()) {
      if (!known.contains(problem)) {
        console.report((problem.isError() ? "pullmark: " : "") + FlagHints.describe(problem));
      }
    }
    Set<SiteProblem> current = Set.copyOf(report.problems());
    if (first || report.changedOutput() || !known.equals(current)) {
      console.print(summary(report) + " (" + report.duration().toMillis() + " ms)\n");
    }
    known = current;
    first = false;
  }

  @Override
  public synchronized void progress(int done, int total) {
    long now = System.nanoTime();
    if (terminal && (done == 1 || now - lastDrawn > REDRAW_NANOS)) {
      console.print(CLEAR_LINE + "Building " + done + " of " + total);
      showsProgress = true;
      lastDrawn = now;
    }
  }

  @Override
  public void watchProblem(SiteProblem problem) {
    clearProgress();
    console.error(FlagHints.describe(problem));
  }

  /** Clears the line for the message of a build that was cut short. */
  @Override
  public void close() {
    clearProgress();
  }

  private synchronized void clearProgress() {
    if (showsProgress) {
      console.print(CLEAR_LINE);
      showsProgress = false;
    }
  }

  private static String summary(SiteReport report) {
    List<String> parts = new ArrayList<>(List.of(report.written() + " written"));
    if (report.removed() > 0) {
      parts.add(report.removed() + " removed");
    }
    long brokenLinks = brokenLinks(report);
    if (brokenLinks > 0) {
      parts.add(count(brokenLinks, "broken link"));
    }
    long errors = report.problems().stream().filter(SiteProblem::isError).count();
    if (errors > 0) {
      parts.add(count(errors, "error"));
    }
    String sources = count(report.pages(), "page") + " and " + count(report.copies(), "other file");
    return sources + ": " + String.join(", ", parts);
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
