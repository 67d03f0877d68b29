package io.pullmark.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;

/**
 * Measures rivals in this JVM, where each has to share the JIT's profiles with the others. They
 * take short turns, so that a change in the machine's speed meets them all alike.
 */
final class Turns {
  private static final long TURN_NANOS = 50_000_000;
  private static final int TURNS_A_SECOND = 20;

  private final List<UnaryOperator<String>> rivals;
  private final LongSupplier clock;

  /** The length of all output, which keeps the JIT from dropping any work. */
  long written;

  Turns(List<UnaryOperator<String>> rivals, LongSupplier clock) {
    this.rivals = rivals;
    this.clock = clock;
  }

  /** Gives each rival about so many seconds, and returns its median speed over the first's. */
  double[] ratios(List<String> documents, int seconds) {
    int rounds = Math.max(1, seconds * TURNS_A_SECOND);
    double[][] ratios = new double[rivals.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      double first = nanosForAll(rivals.get(0), documents);
      ratios[0][round] = 1;
      for (int rival = 1; rival < rivals.size(); rival++) {
        ratios[rival][round] = first / nanosForAll(rivals.get(rival), documents);
      }
    }
    return Arrays.stream(ratios).mapToDouble(Turns::median).toArray();
  }

  private double nanosForAll(UnaryOperator<String> rival, List<String> documents) {
    long start = clock.getAsLong();
    long nanos = 0;
    int passes = 0;
    while (nanos < TURN_NANOS) {
      for (String document : documents) {
        written += rival.apply(document).length();
      }
      passes++;
      nanos = clock.getAsLong() - start;
    }
    return (double) nanos / passes;
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
