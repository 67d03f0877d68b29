package io.pullmark.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Model-labelled sentences of the project's own, written as word/TAG. */
final class Samples {
  static final List<Treebank.Sentence> SENTENCES =
      sentences(
          "The/DT dogs/NNS run/VBP ./.",
          "The/DT run/NN ended/VBD ./.",
          "Cats/NNS run/VBP quickly/RB ./.",
          "A/DT long/JJ run/NN helps/VBZ ./.",
          "The/DT cat/NN ended/VBD the/DT game/NN ./.");

  private Samples() {}

  static List<Treebank.Sentence> sentences(String... lines) {
    return Stream.of(lines).map(Samples::sentence).toList();
  }

  static Treebank.Sentence sentence(String line) {
    List<String> pairs = words(line);
    return new Treebank.Sentence(
        "",
        pairs.stream().map(pair -> pair.substring(0, pair.lastIndexOf('/'))).toList(),
        pairs.stream()
            .map(pair -> PosTag.ofCode(pair.substring(pair.lastIndexOf('/') + 1)).orElseThrow())
            .toList());
  }

  static List<Treebank.Sentence> repeated(int times, List<Treebank.Sentence> sentences) {
    return Collections.nCopies(times, sentences).stream().flatMap(List::stream).toList();
  }

  static Model tinyModel() {
    return Trainer.standard().train(SENTENCES);
  }

  static List<String> words(String text) {
    return Arrays.asList(text.split(" ", -1));
  }

  /** Returns the codes that a model gives to words with spaces between them. */
  static String codes(Model model, String text) {
    return model.tag(words(text)).stream().map(PosTag::code).collect(Collectors.joining(" "));
  }

  static byte[] binary(Model model) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.writeBinary(out);
    return out.toByteArray();
  }

  static String json(Model model) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.writeJson(out);
    return out.toString(UTF_8);
  }
}
