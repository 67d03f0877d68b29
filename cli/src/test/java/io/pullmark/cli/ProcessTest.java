package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own shows: real pipes, and the locale. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Against a hang only.
class ProcessTest {
  static Process start(String... args) throws IOException {
    return builder(args).start();
  }

  private static ProcessBuilder builder(String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx32m", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("LC_ALL", "C");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder;
  }

  @Test
  void pipesCarryUtf8InTheCLocale() throws Exception {
    Process process = start();
    try (OutputStream in = process.getOutputStream()) {
      in.write("é語".getBytes(UTF_8));
    }

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("<p>é語</p>\n");
    assertThat(process.waitFor()).isZero();
  }

  /** With LANGUAGE, glibc translates its messages without the locale being installed. */
  @ParameterizedTest
  @ValueSource(strings = {"en", "es", "ja"})
  void aClosedPipeEndsQuietlyInAnyLanguage(String language) throws Exception {
    ProcessBuilder builder = builder();
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("LANGUAGE", language);
    Process process = builder.start();
    process.getInputStream().close();
    try (OutputStream in = process.getOutputStream()) {
      in.write('a');
    }

    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }
}
