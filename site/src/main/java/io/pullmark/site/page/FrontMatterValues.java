package io.pullmark.site.page;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.site.data.DataException;
import io.pullmark.site.data.TomlReader;
import io.pullmark.site.data.YamlReader;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.include.SourceMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * A document's YAML or TOML, as plain maps, lists and scalars. None of them is null.
 *
 * @param text what the values were read from
 */
public record FrontMatterValues(String text, Map<String, Object> values) {
  public static final FrontMatterValues NONE = new FrontMatterValues("", Map.of());

  private static final Pattern YAML_FENCE =
      Pattern.compile("[\\r\\n](?:---|\\.\\.\\.)[ \\t]*+[\\r\\n]");
  private static final Pattern TOML_FENCE = Pattern.compile("[\\r\\n]\\+\\+\\+[ \\t]*+[\\r\\n]");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]++(?:\\.[0-9]++)?");

  /** Takes what was read before the document was filtered, so that it isn't read twice. */
  static FrontMatterValues of(
      NamedFile file, List<Event> events, SourceMap places, FrontMatterValues known) {
    if (events.size() > 1
        && events.get(0) instanceof Event.Start start
        && start.tag() instanceof Tag.Metadata metadata
        && events.get(1) instanceof Event.Text event) {
      String text = event.text();
      if (text.equals(known.text())) {
        return known;
      }
      long fenceLine = places.position(start.span().start()).line();
      try {
        return new FrontMatterValues(
            text,
            metadata.format() == Tag.MetadataFormat.YAML
                ? keysAndValues(YamlReader.read(text), file, fenceLine + 1)
                : plainTable(TomlReader.read(text)));
      } catch (DataException e) {
        throw failure(file, fenceLine + e.line(), "is " + e.getMessage());
      }
    }
    return NONE;
  }

  /** Returns where front matter would end: after the first line that could close it, or at 0. */
  static int possibleEnd(String text) {
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    if (!text.startsWith("---", start) && !text.startsWith("+++", start)) {
      return 0;
    }
    Matcher fence = (text.charAt(start) == '-' ? YAML_FENCE : TOML_FENCE).matcher(text);
    return fence.find() ? fence.end() : text.length();
  }

  public boolean isDraft() {
    return Set.of("true", "yes")
        .contains(values.getOrDefault("draft", "").toString().toLowerCase(Locale.ROOT));
  }

  /** Returns the other names that wikilinks may use. Older vaults part them with commas. */
  public List<String> aliases() {
    Object given = values.getOrDefault("aliases", values.get("alias"));
    if (given == null) {
      return List.of();
    }
    List<?> names = given instanceof List<?> list ? list : List.of(given.toString().split(",", -1));
    return names.stream()
        .map(name -> name.toString().strip())
        .filter(name -> !name.isEmpty())
        .toList();
  }

  public String title() {
    return values.getOrDefault("title", "").toString().strip();
  }

  /** Returns the page's rank among its neighbours. Pages without one come last. */
  public double order() {
    for (String key : List.of("order", "weight", "nav_order")) {
      Object value = values.get(key);
      if (value != null && NUMBER.matcher(value.toString()).matches()) {
        return Double.parseDouble(value.toString());
      }
    }
    return Double.POSITIVE_INFINITY;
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
      return array.toList().stream().map(FrontMatterValues::plain).toList();
    }
    return value instanceof TomlTable table ? plainTable(table) : value;
  }

  private static DiagnosticException failure(NamedFile file, long line, String problem) {
    return Diagnostic.atLine(DiagnosticKind.FRONT_MATTER, file, line, "front matter " + problem)
        .toException();
  }
}
