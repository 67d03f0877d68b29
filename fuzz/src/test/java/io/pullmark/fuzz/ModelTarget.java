package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;
import static io.pullmark.fuzz.TemporaryFile.write;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.model.Model;
import io.pullmark.model.ModelException;
import io.pullmark.model.Trainer;
import io.pullmark.model.Treebank;
import io.pullmark.testkit.Invariants;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;

/** Any bytes are a model that works, or a treebank, or get a one-line {@link ModelException}. */
final class ModelTarget {
  private static final List<String> WORDS =
      List.of("The", "dogs", "", "bark", "42", "a@b.cd", "語", ".");
  private static final String TREEBANK =
      "# text = The dogs\n1\tThe\t_\t_\tDT\t_\t_\t_\t_\t_\n2\tdogs\t_\t_\tNNS\t_\t_\t_\t_\t_\n\n";

  // The binary form's header ends in the body's length and checksum.
  private static final int LENGTH_AT = 12;
  private static final int BODY_AT = 20;

  private static final int AS_TREEBANK = 0;
  private static final int MEND_HEADER = 1;

  private ModelTarget() {}

  static List<Input> seeds() {
    Model model =
        Trainer.standard().withEpochs(2).train(Treebank.read(write(TREEBANK.getBytes(UTF_8))));
    return List.of(
        new Input(0, 1 << AS_TREEBANK, TREEBANK.getBytes(UTF_8)),
        new Input(0, 1 << MEND_HEADER, binary(model)),
        new Input(0, 0, json(model)));
  }

  static void check(Input input) {
    Path file =
        write(input.chooses(MEND_HEADER) ? withMendedHeader(input.content()) : input.content());
    Model model;
    try {
      if (input.chooses(AS_TREEBANK)) {
        Treebank.read(file)
            .forEach(
                sentence ->
                    requireSame(
                        "a tag for each word", sentence.words().size(), sentence.tags().size()));
        return;
      }
      model = Model.read(file);
    } catch (ModelException e) {
      Invariants.require(
          e.getMessage().startsWith(file.toString()) && e.getMessage().lines().count() == 1,
          "not one line that names the file:",
          e);
      return;
    }
    requireSame(
        "tags after saving as JSON", model.tag(WORDS), Model.read(write(json(model))).tag(WORDS));
    requireSame(
        "tags after saving as binary",
        model.tag(WORDS),
        Model.read(write(binary(model))).tag(WORDS));
  }

  /** Without this, the checksum would keep every changed body from the reader behind it. */
  private static byte[] withMendedHeader(byte[] bytes) {
    if (bytes.length < BODY_AT) {
      return bytes;
    }
    CRC32 checksum = new CRC32();
    checksum.update(bytes, BODY_AT, bytes.length - BODY_AT);
    return ByteBuffer.wrap(bytes.clone())
        .position(LENGTH_AT)
        .putInt(bytes.length - BODY_AT)
        .putInt((int) checksum.getValue())
        .array();
  }

  private static byte[] binary(Model model) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.writeBinary(out);
    return out.toByteArray();
  }

  private static byte[] json(Model model) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.writeJson(out);
    return out.toByteArray();
  }
}
