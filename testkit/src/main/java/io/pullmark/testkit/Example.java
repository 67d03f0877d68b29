package io.pullmark.testkit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.pullmark.Parser;
import io.pullmark.options.Extension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.testutil.TestResources;
import org.commonmark.testutil.example.ExampleReader;

/**
 * One example of a spec or of a conformance file.
 *
 * @param place the example's number in a spec, or the {@code line} of its row in a conformance file
 */
public record Example(
    String file, int place, List<String> extensions, String markdown, String html) {
  private static final String EXTENSION_FILES =
      """
      blockquotes_tags cjk_emphasis container_extensions definition_lists edge_cases footnotes \
      gfm_autolinks gfm_strikethrough gfm_table gfm_tasklist heading_attrs highlight math \
      metadata_blocks old_footnotes smart_punct strikethrough super_sub table wikilinks\
      """;

  /** Reads the examples of the CommonMark spec, which is on the class path. */
  public static List<Example> ofCommonMark() {
    return readSpec("commonmark", TestResources.getSpec(), List.of(), false);
  }

  /**
   * Reads the examples of extensions in the GFM spec, which is on the class path. Its other
   * examples are those of an older CommonMark.
   */
  public static List<Example> ofGfm() {
    List<String> extensions = Parser.gfm().extensions().stream().map(Extension::name).toList();
    return readSpec("gfm", TestResources.getGfmSpec(), extensions, true);
  }

  /** Reads the shared examples of extensions and edge cases, less the copies of {@link #ofGfm}. */
  public static List<Example> ofExtensions() {
    Set<String> inGfmSpec = ofGfm().stream().map(Example::markdown).collect(Collectors.toSet());
    return Stream.of(EXTENSION_FILES.split(" "))
        .flatMap(name -> load(name).stream())
        .filter(each -> !(each.file.startsWith("gfm_") && inGfmSpec.contains(each.markdown)))
        .toList();
  }

  /** The fence of an extension's example has an info string, and that of no other example has. */
  private static List<Example> readSpec(
      String name, URL spec, List<String> extensions, boolean withInfo) {
    List<Example> examples = new ArrayList<>();
    int number = 0;
    for (var each : ExampleReader.readExamples(spec)) {
      number++;
      if (each.getInfo().isEmpty() != withInfo) {
        // A spec shows a tab as an arrow, and the reader puts it back only in the Markdown.
        String html = each.getHtml().replace('→', '\t');
        examples.add(new Example(name, number, extensions, each.getSource(), html));
      }
    }
    return examples;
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
    return new Example(
        file,
        line,
        extensions,
        Objects.requireNonNull(fields.get("markdown"), "markdown"),
        Objects.requireNonNull(fields.get("html"), "html"));
  }

  public Parser parser() {
    return Parser.builder().enable(extensions.stream().map(Extension::valueOf).toList()).build();
  }

  public String name() {
    return file + ":" + place;
  }
}
