package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Against a hang only.
class StreamingTest {
  @TempDir Path folder;

  /** Reads each block's HTML before it writes the next, so output that is held back hangs it. */
  private static void converse(Process process, Writer in) throws Exception {
    BufferedReader out = process.inputReader(UTF_8);
    try (in) {
      in.append("# [a]\n").flush();
      assertThat(out.readLine()).isEqualTo("<h1>[a]</h1>");
      in.append("b\n\n").flush();
      assertThat(out.readLine()).isEqualTo("<p>b</p>");
    }
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void eachFinishedBlockIsFlushedWhileThePipeIsStillOpen() throws Exception {
    Process process = ProcessTest.start("--no-late-definitions");

    converse(process, process.outputWriter(UTF_8));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFifoIsAPipeToo() throws Exception {
    Path fifo = folder.resolve("fifo");
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    Process process = ProcessTest.start("--no-late-definitions", fifo.toString());

    converse(process, Files.newBufferedWriter(fifo));
  }

  @Test
  void aPipeLargerThanTheHeapWaitsForItsLastLine() throws Exception {
    Path html = folder.resolve("out.html");
    Process process = ProcessTest.start("-o", html.toString());
    String block = "word ".repeat(200) + "\n\n";
    try (Writer in = process.outputWriter(UTF_8)) {
      in.write("[a]\n\n");
      for (int i = 0; i < 50_000; i++) {
        in.write(block);
      }
      in.write("[a]: u");
    }

    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
    try (BufferedReader out = Files.newBufferedReader(html)) {
      assertThat(out.readLine()).isEqualTo("<p><a href=\"u\">a</a></p>");
      assertThat(out.lines().count()).isEqualTo(50_000);
    }
  }

  @Test
  void encodingsAreDetectedOrNamedButNeverGuessed() throws IOException {
    Path latin = Files.write(folder.resolve("a.md"), "# a\ncafé!".getBytes(ISO_8859_1));

    assertThat(Run.ofBytes("é".getBytes(UTF_16))).isEqualTo(Run.success("<p>é</p>\n"));
    assertThat(Run.of("", latin, "--encoding", "latin1").out()).endsWith("<p>café!</p>\n");
    assertThat(Run.of("", latin))
        .isEqualTo(
            new Run(
                1,
                "<h1>a</h1>\n",
                "pullmark: "
                    + latin
                    + ":2: the byte E9 is not valid UTF-8; save it as UTF-8, or name its encoding with --encoding\n"));
    assertThat(Run.of("", "--encoding", "a b").err()).hasLineCount(1).contains("not an encoding");
  }
}
