package io.pullmark.bench;

import com.sun.management.ThreadMXBean;
import io.pullmark.options.LimitExceededException;
import java.lang.management.ManagementFactory;

/**
 * What ten times the text costs a workload.
 *
 * @param time the ratio of the thread's processor times
 * @param memory the ratio of the bytes that it allocates
 * @param millis the time for the larger text
 * @param limited whether a limit stopped the larger text
 */
record Growth(double time, double memory, double millis, boolean limited) {
  static final double MAX_RATIO = 15;

  /** What a limit may take to stop a text. */
  private static final double QUICK_MILLIS = 1_000;

  /** Smaller costs than these are the clock's noise and the set-up's, and count as these. */
  private static final long MIN_NANOS = 200_000;

  private static final long MIN_BYTES = 100_000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static final class Best {
    long nanos = Long.MAX_VALUE;
    long bytes = Long.MAX_VALUE;
    boolean limited;

    void measure(Workload workload, String text) {
      long startNanos = THREADS.getCurrentThreadCpuTime();
      long startBytes = THREADS.getCurrentThreadAllocatedBytes();
      try {
        workload.run(text);
      } catch (LimitExceededException e) {
        limited = true;
      }
      nanos = Math.min(nanos, Math.max(MIN_NANOS, THREADS.getCurrentThreadCpuTime() - startNanos));
      bytes =
          Math.min(
              bytes, Math.max(MIN_BYTES, THREADS.getCurrentThreadAllocatedBytes() - startBytes));
    }
  }

  /** Runs both sizes in turns, for at least two rounds, and for more while the growth looks bad. */
  static Growth of(Workload workload, Family family, int smallLength, int maxRounds) {
    String smallText = family.text(smallLength);
    String largeText = family.tenfoldText(smallLength);
    Best small = new Best();
    Best large = new Best();
    for (int round = 1; ; round++) {
      large.measure(workload, largeText); // First, so that it is the one that meets cold code.
      small.measure(workload, smallText);
      Growth growth =
          new Growth(
              (double) large.nanos / small.nanos,
              (double) large.bytes / small.bytes,
              large.nanos / 1e6,
              large.limited);
      if (round >= maxRounds
          || (round >= 2 && growth.isLinear())
          || growth.millis > 10 * QUICK_MILLIS) {
        return growth;
      }
    }
  }

  boolean isLinear() {
    return limited ? millis <= QUICK_MILLIS : time <= MAX_RATIO && memory <= MAX_RATIO;
  }

  @Override
  public String toString() {
    String figures = limited ? "limit" : Table.figure(time, "× ") + Table.figure(memory, "×");
    return (isLinear() ? "" : "! ") + figures + ", " + Table.figure(millis, " ms");
  }
}
