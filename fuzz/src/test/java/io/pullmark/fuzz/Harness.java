package io.pullmark.fuzz;

import io.pullmark.options.LimitExceededException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What stands between Jazzer and every target: it sorts out inputs, and failures that aren't ours.
 */
public final class Harness {
  enum Outcome {
    REJECTED,
    PASSED,
    SET_ASIDE
  }

  /** Those that only check our output. A library that our own code calls fails on our account. */
  private static final List<String> ORACLES = List.of("org.commonmark.", "org.jsoup.");

  private static final List<String> JDK = List.of("java.", "jdk.", "sun.");
  private static Harness running;

  private final Consumer<Input> check;
  private final boolean takesText;
  private final boolean reportAll;
  private long setAside;

  Harness(Consumer<Input> check, boolean takesText, boolean reportAll) {
    this.check = check;
    this.takesText = takesText;
    this.reportAll = reportAll;
  }

  static Harness of(Target target) {
    return new Harness(
        target::check, target.takesText(), "1".equals(System.getenv("REPORT_ALL_PANICS")));
  }

  public static void fuzzerInitialize() {
    running = of(Target.named(System.getProperty("fuzz.target")));
  }

  public static void fuzzerTestOneInput(byte[] data) {
    running.run(data);
  }

  public static void fuzzerTearDown() {
    System.err.println("set aside: " + running.setAside() + " crashes of an oracle");
  }

  long setAside() {
    return setAside;
  }

  /** Runs one input, and throws if it is a finding. */
  Outcome run(byte[] data) {
    Input input = Input.of(data).orElse(null);
    if (input == null || (takesText && !input.isUtf8())) {
      return Outcome.REJECTED;
    }
    try {
      check.accept(input);
      return Outcome.PASSED;
    } catch (LimitExceededException e) {
      return Outcome.REJECTED; // A documented answer, as to a thousand and one quote markers.
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      if (reportAll || !isFromAnOracle(e)) {
        throw e;
      }
      setAside++;
      return Outcome.SET_ASIDE;
    }
  }

  /** The innermost frame outside the JDK is to blame. Without one, the failure counts as ours. */
  private static boolean isFromAnOracle(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .map(StackTraceElement::getClassName)
        .filter(name -> JDK.stream().noneMatch(name::startsWith))
        .findFirst()
        .map(name -> ORACLES.stream().anyMatch(name::startsWith))
        .orElse(false);
  }
}
