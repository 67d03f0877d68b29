package io.pullmark.testkit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.pullmark.Parser;
import io.pullmark.options.Extension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One row of a conformance file. */
public record Example(
    String file, int line, List<String> extensions, String markdown, String html) {
  private static final String EXTENSION_FILES =
      """
      blockquotes_tags cjk_emphasis container_extensions definition_lists edge_cases footnotes \
      gfm_autolinks gfm_strikethrough gfm_table gfm_tasklist heading_attrs highlight math \
      metadata_blocks old_footnotes smart_punct strikethrough super_sub table wikilinks\
      """;

  /** Reads the examples of all extensions, and the edge cases. */
  public static List<Example> ofExtensions() {
    return Stream.of(EXTENSION_FILES.split(" ")).flatMap(name -> load(name).stream()).toList();
  }

  /** Reads the rows of {@code shared/conformance/NAME.json}. */
  public static List<Example> load(String name) {
    try (JsonParser json =
        new JsonFactory().createParser(Shared.path("conformance/" + name + ".json").toFile())) {
      List<Example> examples = new ArrayList<>();
      json.nextToken();
      while (json.nextToken() == JsonToken.START_OBJECT) {
        examples.add(read(name, json));
      }
      return examples;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Example read(String file, JsonParser json) throws IOException {
    Map<String, String> fields = new HashMap<>();
    List<String> extensions = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          extensions.add(json.getText());
        }
      } else {
        fields.put(field, json.getText());
      }
    }
    int line = Integer.parseInt(fields.getOrDefault("line", "0"));
    return new Example(file, line, extensions, fields.get("markdown"), fields.get("html"));
  }

  public Parser parser() {
    return Parser.builder().enable(extensions.stream().map(Extension::valueOf).toList()).build();
  }

  public String name() {
    return file + ":" + line;
  }
}
