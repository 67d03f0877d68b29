package io.pullmark.site.page;

import io.pullmark.event.Event;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.NamedFile;
import java.util.List;

/**
 * A file that has been parsed and filtered.
 *
 * @param events with spans into the text
 * @param warnings what the parser met: left-out metadata, and references without a definition
 */
public record ParsedDocument(
    NamedFile file, String text, List<Event> events, List<Diagnostic> warnings) {}
