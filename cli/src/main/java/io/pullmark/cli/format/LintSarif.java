package io.pullmark.cli.format;

import com.fasterxml.jackson.core.JsonGenerator;
import io.pullmark.cli.console.Destination;
import io.pullmark.event.LineIndex;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.style.LintFinding;
import io.pullmark.style.StyleRule;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Findings as a log in SARIF 2.1.0, which code-scanning services read. */
public final class LintSarif implements LintReport {
  private final Destination out;
  private final String version;
  private final Map<String, Object> rules = new LinkedHashMap<>();
  private final List<Object> results = new ArrayList<>();

  public LintSarif(Destination out, String version) {
    this.out = out;
    this.version = version;
  }

  @Override
  public void add(Document document) {
    for (StyleRule rule : document.linter().rules()) {
      rules.computeIfAbsent(
          rule.id(),
          id ->
              object(
                  "id", id,
                  "shortDescription", object("text", rule.message()),
                  "defaultConfiguration", object("level", level(rule))));
    }
    document.findings().forEach(finding -> results.add(result(document, finding)));
  }

  @Override
  public void end() {
    Object driver =
        object("name", "pullmark", "version", version, "rules", List.copyOf(rules.values()));
    Object run =
        object(
            "tool", object("driver", driver), "columnKind", "utf16CodeUnits", "results", results);
    try (JsonGenerator json = EventJson.FACTORY.createGenerator(out)) {
      write(
          json.useDefaultPrettyPrinter(),
          object(
              "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
              "version", "2.1.0",
              "runs", List.of(run)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.print("\n");
  }

  private static Object result(Document document, LintFinding finding) {
    LineIndex.Position start = document.lines().position(finding.span().start());
    LineIndex.Position end = document.lines().position(finding.span().end());
    Object file = object("uri", uri(document.name()));
    Object region =
        object(
            "startLine", start.line(),
            "startColumn", start.column(),
            "endLine", end.line(),
            "endColumn", end.column());
    // Section 3.11.5: a brace in a message is doubled, or it would start a placeholder.
    String message =
        ("\"" + finding.text() + "\": " + finding.message()).replace("{", "{{").replace("}", "}}");
    Map<Object, Object> result =
        object(
            "ruleId", finding.rule().id(),
            "level", level(finding.rule()),
            "message", object("text", message),
            "locations",
                List.of(
                    object(
                        "physicalLocation", object("artifactLocation", file, "region", region))));
    literalReplacement(document, finding)
        .map(text -> object("deletedRegion", region, "insertedContent", object("text", text)))
        .map(change -> object("artifactLocation", file, "replacements", List.of(change)))
        .ifPresent(
            change -> result.put("fixes", List.of(object("artifactChanges", List.of(change)))));
    return result;
  }

  /** A fix goes into the source as it is, so it is given only where no markup is involved. */
  private static Optional<String> literalReplacement(Document document, LintFinding finding) {
    String source =
        document.text().substring((int) finding.span().start(), (int) finding.span().end());
    return finding
        .replacement()
        .filter(text -> source.equals(finding.text()) && text.matches("\\p{L}[\\p{L}\\p{N} '’-]*"));
  }

  private static String uri(String name) {
    Path path = Path.of(name);
    return path.isAbsolute()
        ? path.toUri().toASCIIString()
        : UrlPaths.encode(path.normalize().toString().replace(File.separatorChar, '/'));
  }

  private static String level(StyleRule rule) {
    return rule.level() == StyleRule.Level.WARNING ? "warning" : "note";
  }

  private static Map<Object, Object> object(Object... namesAndValues) {
    Map<Object, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> array) {
      json.writeStartArray();
      for (Object element : array) {
        write(json, element);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
