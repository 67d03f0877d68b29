package io.pullmark.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The texts that the benchmarks bring with them. */
final class SampleTexts {
  private SampleTexts() {}

  static String text(String name) {
    try (InputStream in =
        Objects.requireNonNull(SampleTexts.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
