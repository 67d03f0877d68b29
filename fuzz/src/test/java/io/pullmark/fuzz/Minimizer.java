package io.pullmark.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;

/** Shrinks a failing input: it cuts content and turns options off for as long as it still fails. */
public final class Minimizer {
  private Minimizer() {}

  public static void main(String[] args) throws IOException {
    Harness harness = Harness.of(Target.named(args[0]));
    byte[] data = Files.readAllBytes(Path.of(args[1]));
    if (!fails(harness, data)) {
      System.err.println("fuzz: " + args[1] + " doesn't fail");
      System.exit(1);
    }
    byte[] smallest = shrink(data, candidate -> fails(harness, candidate));
    Path file = Files.write(Path.of(args[1] + ".min"), smallest);
    System.out.println(file + ": " + Input.of(smallest).orElseThrow());
  }

  static byte[] shrink(byte[] data, Predicate<byte[]> fails) {
    byte[] best = data;
    for (byte[] before = null; !Arrays.equals(before, best); ) {
      before = best;
      best = withFewerOptions(withLessContent(best, fails), fails);
    }
    return best;
  }

  private static byte[] withLessContent(byte[] data, Predicate<byte[]> fails) {
    byte[] best = data;
    for (int size = best.length; size > 0; size = size > 8 ? size / 2 : size - 1) {
      for (int at = Input.HEADER; at + size <= best.length; ) {
        byte[] candidate = Arrays.copyOf(best, best.length - size);
        System.arraycopy(best, at + size, candidate, at, candidate.length - at);
        if (fails.test(candidate)) {
          best = candidate;
        } else {
          at += size > 8 ? size : 1;
        }
      }
    }
    return best;
  }

  private static byte[] withFewerOptions(byte[] data, Predicate<byte[]> fails) {
    byte[] best = data;
    for (int bit = 0; bit < Input.HEADER * 8; bit++) {
      byte[] candidate = best.clone();
      candidate[bit / 8] &= (byte) ~(1 << bit % 8);
      best = fails.test(candidate) ? candidate : best;
    }
    return best;
  }

  private static boolean fails(Harness harness, byte[] data) {
    try {
      harness.run(data);
      return false;
    } catch (RuntimeException | StackOverflowError | AssertionError finding) {
      return true;
    }
  }
}
