package io.pullmark.cli.options;

import io.pullmark.cli.console.CommandException;
import io.pullmark.model.Model;
import io.pullmark.model.ModelException;
import io.pullmark.tagger.Tagger;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that chooses a part-of-speech model. */
public final class ModelOption {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A model from 'pullmark train', instead of the English one.")
  public @Nullable Path model;

  public Tagger tagger() {
    return model == null ? Tagger.english() : Tagger.of(read(model, Model::read));
  }

  /** Reads a model, a treebank or WordNet, with the failures of a command. */
  public static <T> T read(Path file, Function<Path, T> reader) {
    try {
      return reader.apply(file);
    } catch (ModelException e) {
      throw new CommandException(String.valueOf(e.getMessage()), e);
    } catch (UncheckedIOException e) {
      throw CommandException.reading(file, Objects.requireNonNull(e.getCause()));
    }
  }
}
