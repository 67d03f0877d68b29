package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.model.Model;
import io.pullmark.model.PosTag;
import io.pullmark.model.Trainer;
import io.pullmark.model.Treebank.Sentence;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Files that a flag names may be pipes, as the shell's {@code <(command)} makes them. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Against a hang only.
class PipedFilesTest {
  private static final Model SMALL =
      Trainer.standard()
          .train(Collections.nCopies(20, new Sentence("", List.of("Go"), List.of(PosTag.UH))));

  @TempDir Path top;

  private Path pipeOf(byte[] content) throws Exception {
    Path fifo = Files.createTempDirectory(top, "").resolve("fifo");
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    Thread writer =
        new Thread(
            () -> {
              try {
                Files.write(fifo, content);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    writer.setDaemon(true);
    writer.start();
    return fifo;
  }

  private static byte[] bytesOf(Consumer<ByteArrayOutputStream> writer) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.accept(out);
    return out.toByteArray();
  }

  @Test
  void aModelOfEitherFormTagsAsItDoesFromAFile() throws Exception {
    for (byte[] model : List.of(bytesOf(SMALL::writeJson), bytesOf(Model.english()::writeBinary))) {
      Run fromFile = Run.of("Go", "tag", "--model", Files.write(top.resolve("model"), model));

      assertThat(Run.of("Go", "tag", "--model", pipeOf(model)))
          .isEqualTo(Run.success(fromFile.out()));
    }
  }

  @Test
  void aTruncatedOrEndlessModelIsRefused() throws Exception {
    byte[] whole = bytesOf(SMALL::writeBinary);
    Path cut = pipeOf(Arrays.copyOf(whole, whole.length - 3));

    assertThat(Run.of("", "tag", "--model", cut))
        .isEqualTo(Run.failure(cut + ": truncated: the last 3 bytes are missing"));
    assertThat(Run.of("", "tag", "--model", "/dev/zero").err()).contains("not a Pullmark model");
  }

  @Test
  void aConfigFileAndATemplateAreRead() throws Exception {
    Path config = pipeOf("enable-math = true".getBytes(UTF_8));
    Path template = pipeOf("page {{{html}}}".getBytes(UTF_8));

    assertThat(Run.of("$a$", "--standalone", "--config", config, "-t", template).out())
        .startsWith("page <p>")
        .contains("math-inline");
  }
}
