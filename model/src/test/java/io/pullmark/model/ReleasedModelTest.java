package io.pullmark.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fixtures and the checksums were made by release 0.1.0, and must never be regenerated. */
class ReleasedModelTest {
  private static final Path FIXTURES = Shared.projectRoot().resolve("model/src/test/resources");
  private static final Path BINARY = FIXTURES.resolve("english-0.1.0.bin");
  private static final Model MODEL = Model.read(BINARY);

  @TempDir Path folder;

  @Test
  void theBinaryFormOfVersionOneGivesTheReleasesTags() throws IOException {
    assertReleasedTags(MODEL);
    assertThat(Arrays.mismatch(Samples.binary(MODEL), Files.readAllBytes(BINARY))).isEqualTo(-1);
  }

  @Test
  void theJsonFormOfVersionOneGivesTheReleasesTags() throws IOException {
    String json = Samples.json(MODEL);

    assertThat(checksum(json)).isEqualTo(673589408L);
    assertReleasedTags(Model.read(Files.writeString(folder.resolve("model.json"), json)));
  }

  @Test
  void versionOneGivesTheReleasesTagsOnTheWholeDevFile() {
    StringBuilder codes = new StringBuilder();
    for (Treebank.Sentence sentence : Treebank.read(Shared.path("treebank/en_ewt-ud-dev.conllu"))) {
      MODEL.tag(sentence.words()).forEach(tag -> codes.append(tag.code()).append(' '));
    }

    assertThat(checksum(codes.toString())).isEqualTo(1080107166L);
  }

  private static void assertReleasedTags(Model model) {
    for (Treebank.Sentence sentence : Treebank.read(FIXTURES.resolve("english-0.1.0.pos"))) {
      assertThat(model.tag(sentence.words())).as("%s", sentence.words()).isEqualTo(sentence.tags());
    }
  }

  private static long checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return crc.getValue();
  }
}
