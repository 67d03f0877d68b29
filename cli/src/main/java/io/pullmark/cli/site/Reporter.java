package io.pullmark.cli.site;

import io.pullmark.cli.support.Console;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Tells the user how updates go: progress on a terminal, new problems, and a summary. */
public final class Reporter {
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final String CLEAR_LINE = "\r\033[K";

  private final Console console;
  private final boolean terminal;
  private Set<String> known = Set.of();
  private boolean first = true;
  private long lastDrawn;

  public Reporter(Console console, boolean terminal) {
    this.console = console;
    this.terminal = terminal;
  }

  /** Runs an update. After the first, one that makes no difference passes in silence. */
  public Report follow(Function<Site.Progress, Report> update) {
    long start = System.nanoTime();
    Report report;
    try {
      report = update.apply(this::draw);
    } finally {
      if (terminal) {
        console.print(CLEAR_LINE);
      }
    }
    List<String> messages = report.messages();
    messages.stream().filter(message -> !known.contains(message)).forEach(console::report);
    Set<String> current = Set.copyOf(messages);
    if (first || report.changedOutput() || !known.equals(current)) {
      long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      console.print(report.summary() + " (" + millis + " ms)\n");
    }
    known = current;
    first = false;
    return report;
  }

  private synchronized void draw(int done, int total) {
    long now = System.nanoTime();
    if (terminal && (done == 1 || now - lastDrawn > REDRAW_NANOS)) {
      console.print(CLEAR_LINE + "Building " + done + " of " + total);
      lastDrawn = now;
    }
  }
}
