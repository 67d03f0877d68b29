package io.pullmark.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.model.storage.BinaryHeader;
import io.pullmark.model.storage.BinaryModelWriter;
import io.pullmark.model.storage.JsonModelReader;
import io.pullmark.model.storage.ModelDefinition;
import io.pullmark.model.storage.ModelFile;
import io.pullmark.testkit.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StorageTest {
  private static final Model MODEL =
      Trainer.standard().train(Samples.sentences("Go/VB go/NN Go/VB"));
  private static final byte[] BINARY = Samples.binary(MODEL);
  private static final String JSON = Samples.json(MODEL);
  private static final String SKETCH =
      """
      {"format": "pullmark-pos-model", "version": 1,
       "tags": ["NN", "VB", "TO"], "unknown": ["NN", "VB"],
       "fixed": {"to": "TO"}, "limited": {"go": ["NN", "VB"]},
       "seen": {}, "wordnet": {},
       "weights": {"tag[-1] TO": {"VB": 5}, "cased[0]+word[1] go on": {"VB": 1}}}
      """;

  @TempDir Path folder;

  /** These files must never be regenerated: they stand for the models that users have stored. */
  @ParameterizedTest
  @ValueSource(strings = {"version-1.bin", "version-1.json"})
  void versionOneStillOpens(String name) {
    Model model =
        Model.read(Shared.projectRoot().resolve("model/src/test/resources").resolve(name));

    assertThat(Samples.codes(model, "The dogs run .")).isEqualTo("DT NNS VBP .");
    assertThat(Samples.codes(model, "The run ended .")).isEqualTo("DT NN VBD .");
  }

  @Test
  void theEnglishModelGoesThroughBothFormsUnchanged() throws IOException {
    String json = Samples.json(Model.english());

    byte[] binary = Samples.binary(read(json));

    assertThat(Arrays.mismatch(binary, Samples.binary(Model.english()))).isEqualTo(-1);
    assertThat(Samples.json(read(binary)).equals(json)).isTrue();
  }

  @Test
  void oddCharsSurviveJson() throws IOException {
    Model model =
        Trainer.standard()
            .train(
                Samples.repeated(2, Samples.sentences("a😀b/NN \t\\\"/SYM 語\uFFFF/FW \uD800/SYM")));

    assertThat(Samples.binary(read(Samples.json(model)))).isEqualTo(Samples.binary(model));
  }

  @Test
  void jsonCanBeWrittenWithoutAChecksum() throws IOException {
    assertThat(Samples.codes(read(SKETCH), "go to zoom go on")).isEqualTo("NN TO VB VB NN");
  }

  @Test
  void aSentenceWithNoVerbGetsOneThatLostByLessThanTheMargin() throws IOException {
    String json =
        """
        {"format": "pullmark-pos-model", "version": 2,
         "tags": ["NN", "VB", "."], "unknown": ["NN", "VB"], "fixed": {".": "."}, "limited": {},
         "seen": {".": "."}, "wordnet": {}, "written": {}, "verb-margin": 5,
         "weights": {"bias": {"NN": 5}, "word[0] go": {"VB": 1}, "word[0] run": {"VB": 2}}}
        """;

    assertThat(Samples.codes(read(json), "go run tea .")).isEqualTo("NN VB NN .");
    assertThat(Samples.codes(read(json), "go run tea")).isEqualTo("NN NN NN");
    assertThat(Samples.codes(read(json), "tea .")).isEqualTo("NN .");
    assertRefused(
        json.replace("margin\": 5", "margin\": -1").getBytes(UTF_8),
        ":3: the verb margin must be from 0");
  }

  @Test
  void theChecksumOfJsonIgnoresItsLayout() throws IOException {
    assertThat(Samples.json(read("\uFEFF" + JSON.replace("\n", "\r\n\t")))).isEqualTo(JSON);
  }

  @Test
  void bytesInNoEncodingAreRefused() {
    assertRefused(new byte[] {0, 0, '2', 0}, "neither the binary form nor JSON");
    assertRefused(new byte[] {0, 4, 0, 0}, "neither the binary form nor JSON");
  }

  @Test
  void everyTruncationIsRefused() {
    for (int length = 1; length < BINARY.length; length++) {
      assertRefused(Arrays.copyOf(BINARY, length), "truncated");
    }
    for (int length = JSON.indexOf("\"version\""); length < JSON.length() - 1; length++) {
      assertRefused(JSON.substring(0, length).getBytes(UTF_8), "truncated");
    }
  }

  @Test
  void everyChangedByteIsRefused() {
    for (int i = 0; i < BINARY.length; i++) {
      byte[] changed = BINARY.clone();
      changed[i] ^= 0x40;
      assertRefused(changed, i < BinaryHeader.HEADER_SIZE ? "" : "checksum doesn't match");
    }
    assertRefused(Arrays.copyOf(BINARY, BINARY.length + 1), "longer than its header says");
    assertRefused(JSON.replace("\"Go\"", "\"No\"").getBytes(UTF_8), "checksum doesn't match");
    assertRefused((JSON + "{}").getBytes(UTF_8), "text after the model");
  }

  @Test
  void aBadBodyWithARightChecksumIsRefusedOrSurvivesJson() throws IOException {
    for (int i = BinaryHeader.HEADER_SIZE; i < BINARY.length; i++) {
      for (int value : new int[] {0, 1, ' ', 0x7F, 0xFF}) {
        byte[] body = Arrays.copyOfRange(BINARY, BinaryHeader.HEADER_SIZE, BINARY.length);
        body[i - BinaryHeader.HEADER_SIZE] = (byte) value;
        Model model;
        try {
          model = read(BinaryHeader.wrap(ModelDefinition.VERSION, body));
        } catch (ModelException e) {
          assertThat(e).hasMessageContaining("corrupt");
          continue;
        }
        List<String> words = Samples.words("Go go  on");
        assertThat(read(Samples.json(model)).tag(words)).hasSize(4).isEqualTo(model.tag(words));
      }
    }
  }

  @Test
  void bothFormsRefuseAWordThatIsNotNormalised() throws IOException {
    ModelDefinition sketch;
    try (ModelFile file = new ModelFile(Files.writeString(folder.resolve("sketch.json"), SKETCH))) {
      sketch = JsonModelReader.read(file);
    }
    sketch.words().put("t2", sketch.words().remove("to"));
    String fault = "the word \"t2\" must be written \"t0\"";

    assertRefused(BinaryModelWriter.compile(sketch), fault);
    assertRefused(SKETCH.replace("\"to\"", "\"t2\"").getBytes(UTF_8), fault);
  }

  @Test
  void aNewerVersionAsksForAnUpgrade() {
    byte[] newer = BINARY.clone();
    newer[11] = 3;

    assertRefused(newer, "format version 3 is newer");
    assertRefused(
        JSON.replace("\"version\": 2", "\"version\": 3").getBytes(UTF_8),
        ":3: format version 3 is newer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# Notes", "[]", "{\"format\": \"other\"}", "\0\0\0\1\2"})
  void otherFilesAreNotModels(String text) {
    assertRefused(text.getBytes(UTF_8), "not a Pullmark model");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "TO"],     | "ZZ"],     | :2: unknown tag "ZZ"
          "to": "TO" | "to": "IN" | :3: "IN" is not among the model's tags
          "to"       | "go"       | :3: repeated word "go"
          "to"       | "t2"       | :3: the word "t2" must be written "t0"
          "seen"     | "saw"      | :4: expected the field "seen"
          "VB": 5    | "VB": 128  | :5: a weight must be from -127 to 127
          "VB": 5    | "VB": 0.5  | :5: expected a whole number
          tag[-1] TO | tag[-9] TO | :5: unknown feature "tag[-9] TO"
          tag[-1] TO | written[0] TO | :5: unknown feature "written[0] TO"
          go on      | be on      | is neither fixed nor limited
          """)
  void mistakesInJsonNameTheirLine(String right, String wrong, String message) {
    assertRefused(SKETCH.replace(right, wrong).getBytes(UTF_8), message);
  }

  @Test
  void writingLeavesTheStreamOpen() {
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            throw new AssertionError("closed");
          }
        };

    MODEL.writeJson(out);
    MODEL.writeBinary(out);

    assertThat(out.size()).isEqualTo(JSON.getBytes(UTF_8).length + BINARY.length);
  }

  @Test
  void ioFailuresAreUnchecked() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();

    assertThatThrownBy(() -> MODEL.writeJson(closed)).isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(() -> MODEL.writeBinary(closed)).isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(() -> Model.read(folder.resolve("none")))
        .isInstanceOf(UncheckedIOException.class);
  }

  private Model read(String json) throws IOException {
    return read(json.getBytes(UTF_8));
  }

  private Model read(byte[] bytes) throws IOException {
    return Model.read(Files.write(folder.resolve("model"), bytes));
  }

  private void assertRefused(byte[] bytes, String cause) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith(folder.resolve("model") + ":")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }
}
