package io.pullmark.site.page;

import io.pullmark.Parser;
import io.pullmark.TextFiles;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.LinkDefinition;
import io.pullmark.event.Tag;
import io.pullmark.filter.TocFilter;
import io.pullmark.options.Extension;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.options.UndecodableInputException;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.dialect.ContentTabs;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.dialect.ForeignDirectives;
import io.pullmark.site.dialect.MediaEmbeds;
import io.pullmark.site.dialect.MkDocsAnchors;
import io.pullmark.site.include.ExpandedText;
import io.pullmark.site.include.SourceMap;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads, parses and filters the documents of pages. Threads can share it. */
public final class DocumentReader {
  private final Parser parser;
  private final Parser silent;
  private final EventFilter filter;
  private final @Nullable Charset encoding;
  private final Predicate<String> reportedLabels;
  private final boolean canWarn;
  private final Set<Extension> refused;
  private final Map<Set<Extension>, Parser> extended = new ConcurrentHashMap<>();

  /** Takes null as the encoding to detect it, and the extensions that no folder may turn on. */
  public DocumentReader(
      Parser parser,
      List<EventFilter> filters,
      @Nullable Charset encoding,
      boolean reportsUndefined,
      Set<Extension> refused) {
    this.refused = Set.copyOf(refused);
    Parser.Builder builder = parser.toBuilder().sourceSpans(true);
    if (parser.extensions().contains(Extension.ADMONITIONS)) {
      builder.block('=', ContentTabs::start);
    }
    this.parser = builder.build();
    this.silent = this.parser.toBuilder().callbacks(new ParserCallbacks() {}).build();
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

  /** Parses and filters a text that is no part of a site. */
  public ParsedDocument parse(NamedFile file, String text) {
    Dialect dialect = wikilinksIn(text).isEmpty() ? Dialect.PLAIN : Dialect.PLAIN.asVault();
    return filter(parse(file, ExpandedText.unchanged(text), dialect), FrontMatterValues.NONE);
  }

  /** Parses a text, and leaves it unfiltered. */
  public ParsedDocument parse(NamedFile file, ExpandedText source, Dialect dialect) {
    String text = source.text();
    SourceMap places = source.places();
    ParserWarnings found =
        new ParserWarnings(parser.callbacks(), file, reportedLabels, places::position);
    Parser shared = extended.computeIfAbsent(dialect.extensions(), this::parserWith);
    // Callbacks that know the file need a parser of their own, which is slower than the shared one.
    Parser chosen = canWarn ? shared.toBuilder().callbacks(found).build() : shared;
    List<Event> events =
        dialect.apply(toList(file, () -> chosen.parse(text)), text, parser.extensions());
    List<Diagnostic> warnings = new ArrayList<>(source.warnings());
    warnings.addAll(found.found());
    events =
        ForeignDirectives.report(
            events,
            text,
            (directive, offset) ->
                warnings.add(
                    Diagnostic.at(
                        DiagnosticKind.UNKNOWN_DIRECTIVE,
                        file,
                        places.position(offset),
                        directive + " is for another generator, and is shown as text")));
    return new ParsedDocument(file, text, events, warnings, places, dialect, Map.of());
  }

  /** Runs the filters, and reads the front matter unless it is the one that is known. */
  public ParsedDocument filter(ParsedDocument document, FrontMatterValues known) {
    List<Event> events =
        toList(document.file(), () -> Events.of(document.events()).through(filter));
    if (document.text().contains("![")) {
      events = MediaEmbeds.apply(events, document.dialect().has(Dialect.Trait.VAULT));
    }
    if (document.dialect().has(Dialect.Trait.MKDOCS)) {
      events = MkDocsAnchors.add(events);
    }
    FrontMatterValues front =
        FrontMatterValues.of(document.file(), events, document.places(), known);
    return document.with(events, document.warnings()).withValues(front.values());
  }

  /** Reads a text's front matter, without parsing the rest. */
  public FrontMatterValues frontMatter(NamedFile file, String text) {
    String head = text.substring(0, FrontMatterValues.possibleEnd(text));
    return head.isEmpty()
        ? FrontMatterValues.NONE
        : FrontMatterValues.of(
            file,
            toList(file, () -> silent.parse(head)),
            new SourceMap(head),
            FrontMatterValues.NONE);
  }

  /** Returns the destinations of a text's wikilinks. */
  public List<String> wikilinksIn(String text) {
    List<String> found = new ArrayList<>();
    if (parser.extensions().contains(Extension.WIKILINKS) && text.contains("[[")) {
      for (Event event : skim(text)) {
        Tag tag = event instanceof Event.Start start ? start.tag() : null;
        if (tag instanceof Tag.Link link && link.type() == Tag.LinkType.WIKILINK) {
          found.add(link.destination());
        } else if (tag instanceof Tag.Image image && image.type() == Tag.LinkType.WIKILINK) {
          found.add(image.destination());
        }
      }
    }
    return found;
  }

  public List<LinkDefinition> definitionsIn(String text) {
    try {
      return text.contains("]:") ? silent.definitions(text) : List.of();
    } catch (LimitExceededException reportedWhenThePageIsBuilt) {
      return List.of();
    }
  }

  /** Parses a text only to learn of it, so that no callback or filter hears of it twice. */
  public List<Event> skim(String text) {
    try {
      return silent.parse(text).toList();
    } catch (LimitExceededException reportedWhenThePageIsBuilt) {
      return List.of();
    }
  }

  private Parser parserWith(Set<Extension> wanted) {
    return parser.toBuilder()
        .enable(wanted.stream().filter(one -> !refused.contains(one)).toList())
        .build();
  }

  private static List<Event> toList(NamedFile file, Supplier<Events> events) {
    try {
      return events.get().toList();
    } catch (LimitExceededException e) {
      throw Diagnostic.atLine(DiagnosticKind.LIMIT, file, e.line(), e.reason())
          .causedBy(e)
          .toException();
    }
  }

  public String textOf(NamedFile file) {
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
