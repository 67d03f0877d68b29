package io.pullmark.highlight;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A line of {@code samples.txt}: a language, and {@link Marked} code in which ⏎ ends a line. */
record Sample(String language, String marked) {
  static List<Sample> all() {
    try (InputStream in = Sample.class.getResourceAsStream("/samples.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.split(": ", 2))
          .map(parts -> new Sample(parts[0], parts[1].replace('⏎', '\n')))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String code() {
    return Marked.unmark(marked);
  }
}
