package io.pullmark.site.generate;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.embed.NoteEmbeds;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.include.ExpandedText;
import io.pullmark.site.include.Includes;
import io.pullmark.site.index.PageInputs;
import io.pullmark.site.link.LinkResolver;
import io.pullmark.site.page.DocumentReader;
import io.pullmark.site.page.ParsedDocument;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Puts each page of one pass together from its file, its includes and the notes that it embeds. */
final class PageSources {
  /** A filtered document, and what it was made of. */
  record Page(ParsedDocument document, PageInputs inputs) {}

  private record Unfiltered(ParsedDocument document, ExpandedText text) {}

  private final SitePlan plan;
  private final DocumentReader reader;
  private final UnaryOperator<String> texts;
  private final Map<String, FileStamp> stamps;

  /** A note is parsed once for all the pages that embed it. */
  private final Map<String, Unfiltered> embedded = new ConcurrentHashMap<>();

  PageSources(SitePlan plan, DocumentReader reader, Map<String, FileStamp> stamps) {
    this(plan, reader, stamps, plan.notes()::textOf);
  }

  /** Takes what gives the text of each page, by its name. */
  PageSources(
      SitePlan plan,
      DocumentReader reader,
      Map<String, FileStamp> stamps,
      UnaryOperator<String> texts) {
    this.texts = texts;
    this.plan = plan;
    this.reader = reader;
    this.stamps = stamps;
  }

  Page read(LinkResolver resolver) {
    String name = resolver.from();
    Unfiltered own = parse(name);
    Map<String, FileStamp> notes = new HashMap<>();
    Map<Path, FileStamp> included = new HashMap<>(own.text().files());
    Function<String, ParsedDocument> others =
        other -> {
          notes.put(other, Objects.requireNonNull(stamps.get(other)));
          Unfiltered note =
              other.equals(name) ? own : embedded.computeIfAbsent(other, this::parseNote);
          included.putAll(note.text().files());
          return note.document();
        };
    ParsedDocument document =
        reader.filter(
            NoteEmbeds.expand(own.document(), resolver, others), plan.notes().frontMatterOf(name));
    if (!own.text().title().isEmpty()) {
      Map<String, Object> values = new HashMap<>(document.values());
      values.putIfAbsent("title", own.text().title());
      document = document.withValues(values);
    }
    return new Page(
        document, new PageInputs(plan.defaultTitle(name), Map.copyOf(notes), Map.copyOf(included)));
  }

  private Unfiltered parseNote(String name) {
    if (!plan.notes().isReadable(name)) {
      NamedFile file = plan.project().pages().file(name);
      throw Diagnostic.of(DiagnosticKind.BROKEN_INCLUDE, file, name + " has an error")
          .toException();
    }
    return parse(name);
  }

  private Unfiltered parse(String name) {
    NamedFile file = plan.project().pages().file(name);
    ExpandedText text = Includes.expand(plan.includes(), file, texts.apply(name), reader::textOf);
    return new Unfiltered(reader.parse(file, text, plan.dialect()), text);
  }
}
