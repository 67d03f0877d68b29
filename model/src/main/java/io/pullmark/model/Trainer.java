package io.pullmark.model;

import io.pullmark.model.storage.FileFormatException;
import io.pullmark.model.storage.ModelDefinition;
import io.pullmark.model.training.TaggedSentence;
import io.pullmark.model.training.TrainingRun;
import io.pullmark.model.training.WordNetReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Trains a {@link Model}. It is immutable, and the same input gives the same model, byte for byte.
 */
public final class Trainer {
  private static final Trainer STANDARD = new Trainer(36, null, message -> {});

  private final int epochs;
  private final @Nullable Path wordNet;
  private final Consumer<String> progress;

  private Trainer(int epochs, @Nullable Path wordNet, Consumer<String> progress) {
    this.epochs = epochs;
    this.wordNet = wordNet;
    this.progress = progress;
  }

  /** {@return a silent trainer with the English model's settings, but without WordNet} */
  public static Trainer standard() {
    return STANDARD;
  }

  /**
   * {@return a trainer that makes a given number of passes over the sentences}
   *
   * @param epochs the number of passes; 36 by default
   * @throws IllegalArgumentException if it is less than 1
   */
  public Trainer withEpochs(int epochs) {
    if (epochs < 1) {
      throw new IllegalArgumentException("epochs must be at least 1, not " + epochs);
    }
    return new Trainer(epochs, wordNet, progress);
  }

  /**
   * {@return a trainer that also learns from WordNet} The model keeps what it needs of it.
   *
   * @param folder holds WordNet 3's {@code data.*}, {@code *.exc} and {@code cntlist.rev}
   */
  public Trainer withWordNet(Path folder) {
    return new Trainer(epochs, Objects.requireNonNull(folder, "folder"), progress);
  }

  /**
   * {@return a trainer that reports what it does}
   *
   * @param progress gets a line of text at each stage and after each epoch
   */
  public Trainer withProgress(Consumer<String> progress) {
    return new Trainer(epochs, wordNet, Objects.requireNonNull(progress, "progress"));
  }

  /**
   * {@return a model of some sentences}
   *
   * @param sentences as {@link Treebank#read} gives them
   * @throws IllegalArgumentException if they have no words
   * @throws ModelException if a file of WordNet is malformed
   * @throws UncheckedIOException if one can't be read
   */
  public Model train(List<Treebank.Sentence> sentences) {
    long words = sentences.stream().mapToLong(sentence -> sentence.words().size()).sum();
    if (words == 0) {
      throw new IllegalArgumentException("there are no words to train on");
    }
    progress.accept("Training on " + sentences.size() + " sentences, " + words + " words");
    return Model.of(learn(sentences, words));
  }

  private ModelDefinition learn(List<Treebank.Sentence> sentences, long words) {
    List<TaggedSentence> tagged =
        sentences.stream()
            .map(sentence -> new TaggedSentence(sentence.words(), sentence.tags()))
            .toList();
    TrainingRun training = new TrainingRun(tagged, readWordNet());
    for (int epoch = 1; epoch <= epochs; epoch++) {
      double right = 100.0 * (words - training.runEpoch()) / words;
      progress.accept(
          String.format(Locale.ROOT, "Epoch %d of %d: %.2f%% right", epoch, epochs, right));
    }
    return training.result();
  }

  private SortedMap<String, String> readWordNet() {
    if (wordNet == null) {
      return new TreeMap<>();
    }
    try {
      SortedMap<String, String> classes = WordNetReader.read(wordNet);
      progress.accept("Read " + classes.size() + " word forms from WordNet");
      return classes;
    } catch (FileFormatException e) {
      throw new ModelException(e);
    }
  }
}
