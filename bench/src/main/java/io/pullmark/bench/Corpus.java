package io.pullmark.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A Markdown file or those below a folder, each a document, and their size on disk. */
record Corpus(Path folder, List<String> documents, long bytes) {
  static Corpus load(Path folder) {
    if (!Files.exists(folder)) {
      throw new IllegalArgumentException(folder + " does not exist");
    }
    List<String> documents = new ArrayList<>();
    long bytes = 0;
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Corpus::isMarkdown).sorted().toList()) {
        documents.add(read(file));
        bytes += Files.size(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot list " + folder + ": " + e, e);
    }
    if (bytes == 0) {
      throw new IllegalArgumentException(folder + " holds no Markdown");
    }
    return new Corpus(folder, documents, bytes);
  }

  String name() {
    return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + " as UTF-8: " + e, e);
    }
  }

  private static boolean isMarkdown(Path file) {
    return Files.isRegularFile(file) && file.toString().matches("(?is).*\\.(md|markdown)");
  }
}
