package io.pullmark.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.pullmark.testkit.Shared;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NativeImageMetadataTest {
  private static final Path RESOURCES = Shared.projectRoot().resolve("model/src/main/resources");
  private static final String CONFIG =
      "META-INF/native-image/io.pullmark/pullmark-model/resource-config.json";

  @Test
  void everyResourceIsIncluded() throws IOException {
    List<String> patterns = includedPatterns();

    assertThat(resources())
        .isNotEmpty()
        .allMatch(name -> patterns.stream().anyMatch(name::matches));
  }

  @Test
  void everyPatternMatchesAResource() throws IOException {
    List<String> resources = resources();

    assertThat(includedPatterns())
        .isNotEmpty()
        .allMatch(pattern -> resources.stream().anyMatch(name -> name.matches(pattern)));
  }

  private static List<String> resources() throws IOException {
    try (Stream<Path> files = Files.walk(RESOURCES)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> RESOURCES.relativize(file).toString().replace(File.separatorChar, '/'))
          .filter(name -> !name.startsWith("META-INF/"))
          .toList();
    }
  }

  private static List<String> includedPatterns() throws IOException {
    List<String> patterns = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(RESOURCES.resolve(CONFIG).toFile())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        String place = json.getParsingContext().pathAsPointer().toString();
        if (token == JsonToken.VALUE_STRING && place.matches("/resources/includes/\\d+/pattern")) {
          patterns.add(json.getText());
        }
      }
    }
    return patterns;
  }
}
