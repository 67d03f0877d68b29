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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Release 0.1.0 made the fixtures and checksums of version 1, and 0.2.0 those of version 2. They
 * must never be regenerated. The model of version 2 is small, but has weights for every template.
 */
class ReleasedModelTest {
  private static final Path FIXTURES = Shared.projectRoot().resolve("model/src/test/resources");
  private static final Path BINARY = FIXTURES.resolve("english-0.1.0.bin");
  private static final Model MODEL = Model.read(BINARY);

  @TempDir Path folder;

  @Test
  void theBinaryFormOfVersionOneGivesTheReleasesTags() throws IOException {
    assertReleasedTags(MODEL, "english-0.1.0.pos");
    assertThat(Arrays.mismatch(Samples.binary(MODEL), Files.readAllBytes(BINARY))).isEqualTo(-1);
  }

  @Test
  void theJsonFormOfVersionOneGivesTheReleasesTags() throws IOException {
    String json = Samples.json(MODEL);

    assertThat(checksum(json)).isEqualTo(673589408L);
    assertReleasedTags(
        Model.read(Files.writeString(folder.resolve("model.json"), json)), "english-0.1.0.pos");
  }

  @Test
  void versionOneGivesTheReleasesTagsOnTheWholeDevFile() {
    assertThat(checksumOfDevTags(MODEL)).isEqualTo(1080107166L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"version-2.bin", "version-2.json"})
  void eachFormOfVersionTwoGivesTheReleasesTags(String name) {
    assertReleasedTags(Model.read(FIXTURES.resolve(name)), "version-2.pos");
  }

  @Test
  void eachFormOfVersionTwoIsWrittenFromTheOtherAsReleased() throws IOException {
    Path binary = FIXTURES.resolve("version-2.bin");
    Path json = FIXTURES.resolve("version-2.json");

    assertThat(Arrays.mismatch(Samples.binary(Model.read(json)), Files.readAllBytes(binary)))
        .isEqualTo(-1);
    assertThat(json).content(UTF_8).isEqualTo(Samples.json(Model.read(binary)));
  }

  @Test
  void versionTwoGivesTheReleasesTagsOnTheWholeDevFile() {
    assertThat(checksumOfDevTags(Model.read(FIXTURES.resolve("version-2.bin"))))
        .isEqualTo(3315798668L);
  }

  private static long checksumOfDevTags(Model model) {
    StringBuilder codes = new StringBuilder();
    for (Treebank.Sentence sentence : Treebank.read(Shared.path("treebank/en_ewt-ud-dev.conllu"))) {
      model.tag(sentence.words()).forEach(tag -> codes.append(tag.code()).append(' '));
    }
    return checksum(codes.toString());
  }

  private static void assertReleasedTags(Model model, String tags) {
    for (Treebank.Sentence sentence : Treebank.read(FIXTURES.resolve(tags))) {
      assertThat(model.tag(sentence.words())).as("%s", sentence.words()).isEqualTo(sentence.tags());
    }
  }

  private static long checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return crc.getValue();
  }
}
