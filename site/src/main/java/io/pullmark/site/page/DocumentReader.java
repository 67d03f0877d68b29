package io.pullmark.site.page;

import io.pullmark.Parser;
import io.pullmark.TextFiles;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.filter.TocFilter;
import io.pullmark.options.Extension;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.UndecodableInputException;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads, parses and filters the documents of pages. Threads can share it. */
public final class DocumentReader {
  private final Parser parser;
  private final EventFilter filter;
  private final @Nullable Charset encoding;
  private final Predicate<String> reportedLabels;
  private final boolean canWarn;

  /** Takes null as the encoding to detect it. */
  public DocumentReader(
      Parser parser,
      List<EventFilter> filters,
      @Nullable Charset encoding,
      boolean reportsUndefined) {
    this.parser = parser.toBuilder().sourceSpans(true).build();
    this.filter = filters.stream().reduce(EventFilter::andThen).orElse(events -> events);
    this.encoding = encoding;
    boolean replacesToc = filters.stream().anyMatch(TocFilter.class::isInstance);
    this.reportedLabels = label -> reportsUndefined && !(replacesToc && label.equals("TOC"));
    this.canWarn =
        reportsUndefined
            || parser.extensions().contains(Extension.YAML_METADATA)
            || parser.extensions().contains(Extension.PLUS_METADATA);
  }

  public ParsedDocument read(NamedFile file) {
    return parse(file, textOf(file));
  }

  public ParsedDocument parse(NamedFile file, String text) {
    ParserWarnings warnings = new ParserWarnings(parser.callbacks(), file, reportedLabels);
    // Callbacks that know the file need a parser of their own, which is slower than the shared one.
    Parser chosen = canWarn ? parser.toBuilder().callbacks(warnings).build() : parser;
    try {
      List<Event> events = chosen.parse(text).through(filter).toList();
      return new ParsedDocument(file, text, events, warnings.found());
    } catch (LimitExceededException e) {
      throw Diagnostic.atLine(DiagnosticKind.LIMIT, file, e.line(), e.reason())
          .causedBy(e)
          .toException();
    }
  }

  private String textOf(NamedFile file) {
    try {
      return encoding == null ? TextFiles.read(file.path()) : TextFiles.read(file.path(), encoding);
    } catch (UndecodableInputException e) {
      String message = e.reason() + "; save it as UTF-8";
      throw Diagnostic.atLine(DiagnosticKind.ENCODING, file, e.line(), message)
          .causedBy(e)
          .toException();
    } catch (UncheckedIOException e) {
      throw DiagnosticException.reading(file, Objects.requireNonNull(e.getCause()));
    }
  }
}
