package io.pullmark.cli.page;

import io.pullmark.cli.page.Markdown.Document;
import io.pullmark.cli.support.Failure;
import io.pullmark.event.Event;
import io.pullmark.event.LineIndex;
import io.pullmark.event.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.resolver.ScalarResolver;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads a document's YAML or TOML into plain maps, lists and scalars. It never makes others. */
final class FrontMatter {
  private final String file;
  private final long fenceLine;

  private FrontMatter(String file, long fenceLine) {
    this.file = file;
    this.fenceLine = fenceLine;
  }

  static Map<String, Object> of(Document document, LineIndex lines) {
    List<Event> events = document.events();
    if (events.size() > 1
        && events.get(0) instanceof Event.Start start
        && start.tag() instanceof Tag.Metadata metadata
        && events.get(1) instanceof Event.Text text) {
      long line = lines.position(start.span().start()).line();
      return new FrontMatter(document.name(), line).read(metadata.format(), text.text());
    }
    return Map.of();
  }

  private Map<String, Object> read(Tag.MetadataFormat format, String text) {
    try {
      return format == Tag.MetadataFormat.YAML ? readYaml(text) : readToml(text);
    } catch (StackOverflowError e) {
      throw failure(1, "is nested too deeply"); // Both libraries recurse.
    }
  }

  private Map<String, Object> readYaml(String text) {
    Object yaml;
    try {
      LoadSettings settings = LoadSettings.builder().setSchema(new NumbersAsText()).build();
      yaml = new Load(settings).loadFromString(text);
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
      throw failure(line, "is not valid YAML: " + e.getProblem());
    } catch (YamlEngineException e) {
      throw failure(1, "is not valid YAML: " + e.getMessage());
    }
    Map<String, Object> values = new LinkedHashMap<>();
    if (yaml instanceof Map<?, ?> map) {
      map.forEach((key, value) -> values.put(String.valueOf(key), value == null ? "" : value));
    } else if (yaml != null) {
      throw failure(1, "must have keys and values, as in title: Notes");
    }
    return values;
  }

  private Map<String, Object> readToml(String text) {
    TomlParseResult toml = Toml.parse(text);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw failure(error.position().line(), "is not valid TOML: " + error.getMessage());
    }
    return plainTable(toml);
  }

  private static Map<String, Object> plainTable(TomlTable table) {
    Map<String, Object> values = new LinkedHashMap<>();
    table.entrySet().forEach(entry -> values.put(entry.getKey(), plain(entry.getValue())));
    return values;
  }

  private static Object plain(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(FrontMatter::plain).toList();
    }
    return value instanceof TomlTable table ? plainTable(table) : value;
  }

  private Failure failure(int line, String problem) {
    return new Failure(file + ":" + (fenceLine + line) + ": front matter " + problem);
  }

  /** Values are there to be shown, and {@code version: 1.10} must not be shown as 1.1. */
  private static final class NumbersAsText extends CoreSchema {
    @Override
    public ScalarResolver getScalarResolver() {
      ScalarResolver core = super.getScalarResolver();
      return (value, implicit) -> {
        var tag = core.resolve(value, implicit);
        boolean keyword = tag.getValue().endsWith(":bool") || tag.getValue().endsWith(":null");
        return keyword ? tag : org.snakeyaml.engine.v2.nodes.Tag.STR;
      };
    }
  }
}
