package io.pullmark.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs a target on a file, or on all files of a folder, without the fuzzer. Exits with 1 if any
 * fails.
 */
public final class Replay {
  private Replay() {}

  public static void main(String[] args) throws IOException {
    Harness harness = Harness.of(Target.named(args[0]));
    boolean verbose = Boolean.getBoolean("fuzz.verbose");
    boolean failed = false;
    for (Path file : files(Path.of(args[1]))) {
      byte[] data = Files.readAllBytes(file);
      if (verbose) {
        System.out.println(file + ": " + Input.of(data).map(Input::toString).orElse("too short"));
      }
      try {
        Harness.Outcome outcome = harness.run(data);
        if (verbose) {
          System.out.println(outcome);
        }
      } catch (RuntimeException | Error e) {
        failed = true;
        System.err.println(file + " fails:");
        e.printStackTrace(System.err);
      }
    }
    System.exit(failed ? 1 : 0);
  }

  static List<Path> files(Path path) throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
