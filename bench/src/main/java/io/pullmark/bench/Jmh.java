package io.pullmark.bench;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Option;

/** Runs a benchmark in JVMs of its own with default flags. */
final class Jmh {
  /** The allocation of one operation, and the time that passes for each that any thread ends. */
  record Measurement(double seconds, double allocatedBytes) {}

  @Option(names = "--forks", description = "JVMs for each figure (default: ${DEFAULT-VALUE}).")
  int forks = 2;

  @Option(
      names = "--seconds",
      description = "Of warm-up, and again of measuring, in each JVM (default: ${DEFAULT-VALUE}).")
  int seconds = 5;

  /**
   * Measures rivals in turns, one JVM at a time, and gives each its fastest iteration. On a shared
   * machine other work slows all code for many seconds on end, and never speeds any up.
   */
  List<Measurement> measure(Class<?> benchmark, List<? extends Map<String, ?>> rivals) {
    return measure(benchmark, 1, rivals);
  }

  /** Measures with threads that share the benchmark's state. */
  List<Measurement> measure(
      Class<?> benchmark, int threads, List<? extends Map<String, ?>> rivals) {
    Measurement[] best = new Measurement[rivals.size()];
    for (int fork = 0; fork < Math.max(1, forks); fork++) {
      for (int i = 0; i < best.length; i++) {
        Measurement measured = measureOnce(benchmark, threads, rivals.get(i));
        best[i] = fork == 0 || measured.seconds() < best[i].seconds() ? measured : best[i];
      }
    }
    return List.of(best);
  }

  private Measurement measureOnce(Class<?> benchmark, int threads, Map<String, ?> parameters) {
    System.err.println("measuring " + new TreeMap<>(parameters).values());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .threads(threads)
            .warmupIterations(seconds)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(seconds)
            .measurementTime(TimeValue.seconds(1))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    try {
      return summarize(new Runner(options.build()).runSingle());
    } catch (RunnerException e) {
      throw new IllegalStateException("the benchmark failed: " + parameters, e);
    }
  }

  private static Measurement summarize(RunResult result) {
    return new Measurement(
        result.getPrimaryResult().getStatistics().getMin() / result.getParams().getThreads(),
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
  }

  String describe() {
    return "Java %s, %s processors. Each figure is the best second of %s JVM(s), each with %s s of warm-up and as many measured."
        .formatted(Runtime.version(), Runtime.getRuntime().availableProcessors(), forks, seconds);
  }
}
