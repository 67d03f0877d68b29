package io.pullmark.testkit;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the project, and the public data in the folder {@code shared} beside it. */
public final class Shared {
  private Shared() {}

  public static Path projectRoot() {
    return Path.of(System.getProperty("pullmark.root", "..")).toAbsolutePath().normalize();
  }

  /** Returns a path in the shared folder. Without it the test is skipped, or fails under CI. */
  public static Path path(String relative) {
    Path path = projectRoot().resolveSibling("shared").resolve(relative);
    if (!Files.exists(path)) {
      if (System.getenv("CI") != null) {
        fail(path + " is missing, and CI must not skip the tests that need it");
      }
      System.err.println("SKIPPED: a test needs " + path + ", which is missing");
      abort(path + " is missing");
    }
    return path;
  }

  /** Returns every Markdown file of the corpus. */
  public static List<Path> corpus() {
    return markdownIn("corpus");
  }

  /** Returns the 300 replies of language models. */
  public static List<String> replies() {
    List<String> replies = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(path("replies.json").toFile())) {
      json.nextToken();
      while (json.nextToken() == JsonToken.VALUE_STRING) {
        replies.add(json.getText());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return replies;
  }

  /** Returns every Markdown file below a folder of the shared one. */
  public static List<Path> markdownIn(String folder) {
    try (Stream<Path> files = Files.walk(path(folder))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
