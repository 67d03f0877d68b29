package io.pullmark.site.page;

import io.pullmark.event.Event;
import io.pullmark.event.LineIndex;
import io.pullmark.event.Tag;
import io.pullmark.site.data.DataException;
import io.pullmark.site.data.TomlReader;
import io.pullmark.site.data.YamlReader;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads a document's YAML or TOML into plain maps, lists and scalars. None of them is null. */
final class FrontMatter {
  private FrontMatter() {}

  static Map<String, Object> of(ParsedDocument document, LineIndex lines) {
    List<Event> events = document.events();
    if (events.size() > 1
        && events.get(0) instanceof Event.Start start
        && start.tag() instanceof Tag.Metadata metadata
        && events.get(1) instanceof Event.Text text) {
      NamedFile file = document.file();
      long fenceLine = lines.position(start.span().start()).line();
      try {
        if (metadata.format() != Tag.MetadataFormat.YAML) {
          return plainTable(TomlReader.read(text.text()));
        }
        return keysAndValues(YamlReader.read(text.text()), file, fenceLine + 1);
      } catch (DataException e) {
        throw failure(file, fenceLine + e.line(), "is " + e.getMessage());
      }
    }
    return Map.of();
  }

  private static Map<String, Object> keysAndValues(Object yaml, NamedFile file, long line) {
    Map<String, Object> values = new LinkedHashMap<>();
    if (yaml instanceof Map<?, ?> map) {
      map.forEach((key, value) -> values.put(key.toString(), value));
    } else if (!yaml.equals("")) {
      throw failure(file, line, "must have keys and values, as in title: Notes");
    }
    return values;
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

  private static DiagnosticException failure(NamedFile file, long line, String problem) {
    return Diagnostic.atLine(DiagnosticKind.FRONT_MATTER, file, line, "front matter " + problem)
        .toException();
  }
}
