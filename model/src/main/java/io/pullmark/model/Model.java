package io.pullmark.model;

import io.pullmark.model.scoring.SentenceScorer;
import io.pullmark.model.storage.BinaryHeader;
import io.pullmark.model.storage.BinaryModelReader;
import io.pullmark.model.storage.BinaryModelWriter;
import io.pullmark.model.storage.DecodedModel;
import io.pullmark.model.storage.FileFormatException;
import io.pullmark.model.storage.JsonModelReader;
import io.pullmark.model.storage.JsonModelWriter;
import io.pullmark.model.storage.ModelDefinition;
import io.pullmark.model.storage.ModelFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * A trained part-of-speech model: an averaged perceptron and its word lists. It is immutable and
 * thread-safe.
 */
public final class Model {
  /** The scorer reads weights from here as it first needs them. */
  private final byte[] binary;

  private final SentenceScorer scorer;

  private Model(byte[] binary, DecodedModel decoded) {
    this.binary = binary;
    this.scorer = new SentenceScorer(decoded);
  }

  private static Model decode(byte[] binary, String file) {
    try {
      return new Model(binary, BinaryModelReader.read(binary, file));
    } catch (FileFormatException e) {
      throw new ModelException(e);
    }
  }

  static Model of(ModelDefinition definition) {
    return decode(BinaryModelWriter.compile(definition), "model");
  }

  /** {@return the English model, which is loaded on first use} */
  public static Model english() {
    return English.MODEL;
  }

  /**
   * {@return the model in a file}
   *
   * @param file the binary or the JSON form, whatever its name; it may be a pipe
   * @throws ModelException if it is no model, or is truncated, corrupt or of a newer version
   * @throws UncheckedIOException if it can't be read
   */
  public static Model read(Path file) {
    try (ModelFile in = new ModelFile(file)) {
      if (!BinaryHeader.startsWith(in.newPass().read())) {
        return of(JsonModelReader.read(in));
      }
      BinaryHeader.verify(in.newPass(), in.name());
      return decode(in.newPass().readAllBytes(), in.name());
    } catch (FileFormatException e) {
      throw new ModelException(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Writes the compact form, which loads fastest.
   *
   * @param out where to write; it is flushed and left open
   * @throws UncheckedIOException if writing fails
   */
  public void writeBinary(OutputStream out) {
    try {
      out.write(binary.clone()); // A stream is free to change the array that it is given.
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Writes the readable form, in UTF-8.
   *
   * @param out where to write; it is flushed and left open
   * @throws UncheckedIOException if writing fails
   */
  public void writeJson(OutputStream out) {
    try {
      JsonModelWriter.write(BinaryModelReader.read(binary, "model").decompile(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Tags one sentence, in linear time and with no allocation for a word that it has met lately.
   * Curly quotes count as straight ones. An empty word is an opaque singular noun, such as a piece
   * of inline code.
   *
   * @param chars the text of the words
   * @param bounds word {@code i} is from {@code bounds[2 * i]} up to {@code bounds[2 * i + 1]}
   * @param count the number of words
   * @param tags receives the tags, from index 0
   * @throws IndexOutOfBoundsException if an array is too short, or a word ends before it starts
   */
  public void tag(char[] chars, int[] bounds, int count, PosTag[] tags) {
    Objects.checkFromToIndex(0, count, Math.min(tags.length, bounds.length / 2));
    scorer.tag(chars, bounds, count, tags);
  }

  /**
   * {@return the tag of each word of one sentence}
   *
   * @param words split as in the treebank: "ca", "n't"
   */
  public List<PosTag> tag(List<String> words) {
    Object[] strings = words.toArray();
    PosTag[] tags = new PosTag[strings.length];
    scorer.tag(strings, tags);
    return Collections.unmodifiableList(Arrays.asList(tags));
  }

  private static final class English {
    private static final String RESOURCE = "english.bin";
    static final Model MODEL = load();

    private static Model load() {
      try (InputStream in = Model.class.getResourceAsStream(RESOURCE)) {
        if (in == null) {
          throw new ModelException(RESOURCE, "missing from the jar");
        }
        byte[] binary = BinaryHeader.readWhole(in, RESOURCE);
        return new Model(binary, BinaryModelReader.readTrusted(binary, RESOURCE));
      } catch (FileFormatException e) {
        throw new ModelException(e);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
