package io.pullmark.site.page;

import io.pullmark.event.Event;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.include.SourceMap;
import java.util.List;
import java.util.Map;

/**
 * A file that has been parsed.
 *
 * @param text with its includes expanded
 * @param events with spans into the text; those of embedded notes lie beyond its end
 * @param warnings such as left-out metadata, and references without a definition
 * @param values its front matter, once it has been filtered
 */
public record ParsedDocument(
    NamedFile file,
    String text,
    List<Event> events,
    List<Diagnostic> warnings,
    SourceMap places,
    Dialect dialect,
    Map<String, Object> values) {

  public ParsedDocument with(List<Event> newEvents, List<Diagnostic> newWarnings) {
    return new ParsedDocument(file, text, newEvents, newWarnings, places, dialect, values);
  }

  public ParsedDocument withValues(Map<String, Object> newValues) {
    return new ParsedDocument(file, text, events, warnings, places, dialect, newValues);
  }
}
