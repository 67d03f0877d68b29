package io.pullmark.site.embed;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.dialect.EventLists;
import io.pullmark.site.dialect.MediaEmbeds;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.site.include.SourceMap;
import io.pullmark.site.link.LinkResolver;
import io.pullmark.site.link.ResolvedLink;
import io.pullmark.site.page.ParsedDocument;
import io.pullmark.site.page.WrittenLink;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts into one page the notes that it embeds, before it is filtered. What can't be embedded
 * becomes a link. Links to {@code #A#B} are settled here too, since they need the other note's
 * headings.
 */
public final class NoteEmbeds {
  /** An embedded note, or the line above it that links to its own page. */
  public record Box(String element, String cssClass) implements Tag.Custom {
    @Override
    public Map<String, String> attributes() {
      return Map.of("class", cssClass);
    }

    @Override
    public boolean isBlock() {
      return true;
    }
  }

  private static final int MAX_DEPTH = 10;
  private static final int MAX_EMBEDS = 1000;
  private static final long MAX_SIZE = 4_000_000;

  /** Foam's words for the look of an embed, which stand straight before it. */
  private static final Pattern MODIFIER =
      Pattern.compile("(?<=^|\\s)(?:(?:full|content)(?:-card|-inline)?|card|inline)$");

  private final ParsedDocument page;
  private final LinkResolver resolver;
  private final Function<String, ParsedDocument> notes;
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final Deque<String> open = new ArrayDeque<>();
  private long nextOffset;
  private int embeds;
  private long size;

  private NoteEmbeds(
      ParsedDocument page, LinkResolver resolver, Function<String, ParsedDocument> notes) {
    this.page = page;
    this.resolver = resolver;
    this.notes = notes;
    this.nextOffset = page.text().length() + 1L;
  }

  /** Takes the unfiltered notes by name. Each embed leaves a link, which shows when it moves. */
  public static ParsedDocument expand(
      ParsedDocument page, LinkResolver resolver, Function<String, ParsedDocument> notes) {
    if (!page.dialect().has(Dialect.Trait.VAULT)
        || page.events().stream().noneMatch(NoteEmbeds::needsAnotherNote)) {
      return page;
    }
    NoteEmbeds embeds = new NoteEmbeds(page, resolver, notes);
    embeds.warnings.addAll(page.warnings());
    embeds.open.push(resolver.from() + "#");
    List<Event> events = embeds.expand(page.events());
    return page.with(events, List.copyOf(embeds.warnings));
  }

  private static boolean needsAnotherNote(Event event) {
    return event instanceof Event.Start start
        && (start.tag() instanceof Tag.Image || hasHeadingPath(start.tag()));
  }

  private static boolean hasHeadingPath(Tag tag) {
    return tag instanceof Tag.Link link
        && link.type() == Tag.LinkType.WIKILINK
        && link.destination().indexOf('#') != link.destination().lastIndexOf('#');
  }

  private List<Event> expand(List<Event> events) {
    List<Event> expanded = new ArrayList<>();
    Deque<Event.Start> around = new ArrayDeque<>();
    boolean split = false;
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      if (event instanceof Event.Start start && start.tag() instanceof Tag.Image image) {
        int end = EventLists.endOf(events, i);
        List<Event> written = events.subList(i, end + 1);
        i = end;
        ResolvedLink link = lookUp(image.destination(), image.type(), start.span());
        String note = link.source();
        if (note == null || !SitePaths.isMarkdown(note) || image.destination().isEmpty()) {
          expanded.addAll(written);
          continue;
        }
        List<Event> label = written.subList(1, written.size() - 1);
        List<Event> source =
            Filters.wrap(
                withHeadingId(MediaEmbeds.asLink(image), start.span()),
                start.span(),
                labelOf(image, label, note));
        Event.Start parent = around.peek();
        List<Event> content =
            holdsBlocks(parent) ? contentOf(note, link.written(), start.span()) : null;
        if (content == null) {
          expanded.addAll(source);
          continue;
        }
        boolean inParagraph = parent != null && parent.tag() instanceof Tag.Paragraph;
        dropModifier(expanded);
        if (parent != null && inParagraph) {
          closeParagraph(expanded, parent);
        }
        List<Event> box =
            new ArrayList<>(Filters.wrap(new Box("p", "pm-embed-source"), start.span(), source));
        box.addAll(content);
        expanded.addAll(Filters.wrap(new Box("div", "pm-embed"), start.span(), box));
        if (parent != null && inParagraph) {
          expanded.add(parent);
          split = true;
        }
      } else if (event instanceof Event.Start start) {
        around.push(
            start.tag() instanceof Tag.Link link
                ? new Event.Start(withHeadingId(link, start.span()), start.span())
                : start);
        expanded.add(around.getFirst());
      } else if (event instanceof Event.End end) {
        Event.Start start = around.pop();
        if (split && start.tag() instanceof Tag.Paragraph) {
          closeParagraph(expanded, start);
          split = false;
        } else {
          expanded.add(new Event.End(start.tag(), end.span()));
        }
      } else if (!(split
          && EventLists.isBreak(event)
          && expanded.get(expanded.size() - 1).equals(around.peek()))) {
        expanded.add(event);
      }
    }
    return expanded;
  }

  /** Without a label of the author's, an embed is called by its note and its headings. */
  private static List<Event> labelOf(Tag.Image image, List<Event> written, String note) {
    if (!written.isEmpty() && !EventLists.textOf(written).equals(image.destination())) {
      return written;
    }
    StringBuilder label = new StringBuilder(SitePaths.page(SitePaths.file(note)));
    Stream.of(UrlPaths.decode(image.destination()).split("#", -1))
        .skip(1)
        .filter(step -> !step.isEmpty() && !step.startsWith("^"))
        .forEachOrdered(heading -> label.append(" › ").append(heading));
    return List.of(new Event.Text(label.toString()));
  }

  private static boolean holdsBlocks(Event.@Nullable Start parent) {
    Tag tag = parent == null ? null : parent.tag();
    return tag instanceof Tag.Paragraph
        || tag instanceof Tag.Item
        || tag instanceof Tag.TableCell
        || tag instanceof Tag.DefinitionDetails;
  }

  /** Ends the paragraph that an embed parts, or takes it back if there is nothing in it. */
  private static void closeParagraph(List<Event> events, Event.Start paragraph) {
    while (EventLists.isBlank(events.get(events.size() - 1))) {
      events.remove(events.size() - 1);
    }
    if (events.get(events.size() - 1).equals(paragraph)) {
      events.remove(events.size() - 1);
    } else {
      events.add(new Event.End(paragraph.tag(), paragraph.span()));
    }
  }

  private static void dropModifier(List<Event> events) {
    int last = events.size() - 1;
    if (events.get(last) instanceof Event.Text text) {
      events.set(last, new Event.Text(MODIFIER.matcher(text.text()).replaceFirst(""), text.span()));
    }
  }

  /** Returns null if there is no such part, which the check of the link then reports. */
  private @Nullable List<Event> contentOf(String note, WrittenLink link, Span span) {
    String fragment = fragmentOf(link);
    String key = note + "#" + fragment;
    if (open.contains(key)) {
      return refuse(link, "it embeds itself");
    } else if (open.size() > MAX_DEPTH) {
      return refuse(link, "embeds nest more than 10 deep");
    } else if (embeds == MAX_EMBEDS) {
      return refuse(link, "the page has more than 1,000 embeds");
    }
    ParsedDocument document;
    try {
      document = notes.apply(note);
    } catch (DiagnosticException e) {
      return refuse(link, e.diagnostic().message());
    }
    List<Event> part = NoteParts.select(document.events(), fragment);
    if (part == null) {
      return null;
    }
    long added =
        part.stream()
            .mapToLong(
                event ->
                    event instanceof Event.Start || event instanceof Event.End
                        ? 1
                        : 1 + event.span().length())
            .sum();
    if (size + added > MAX_SIZE) {
      return refuse(link, "the page's embeds add more than 4,000,000 characters");
    }
    size += added;
    long offset = nextOffset;
    nextOffset += document.text().length() + 1L;
    page.places().embedded(offset, note, span.start());
    open.push(key);
    List<Event> content = expand(EmbeddedEvents.of(part, offset, ++embeds));
    open.pop();
    return content;
  }

  private @Nullable List<Event> refuse(WrittenLink link, String reason) {
    String message = "cannot embed " + link.destination() + ": " + reason;
    warnings.add(
        Diagnostic.at(DiagnosticKind.BROKEN_INCLUDE, page.file(), link.position(), message));
    return null;
  }

  private Tag.Link withHeadingId(Tag.Link link, Span span) {
    if (!hasHeadingPath(link)) {
      return link;
    }
    ResolvedLink resolved = lookUp(link.destination(), link.type(), span);
    String note = resolved.source();
    if (note == null || !SitePaths.isMarkdown(note)) {
      return link;
    }
    String address = link.destination().substring(0, link.destination().indexOf('#') + 1);
    try {
      return NoteParts.idOf(notes.apply(note).events(), fragmentOf(resolved.written()))
          .map(id -> link.withDestination(address + id))
          .orElse(link);
    } catch (DiagnosticException reportedWithThatNote) {
      return link;
    }
  }

  private ResolvedLink lookUp(String destination, Tag.LinkType type, Span span) {
    SourceMap places = page.places();
    boolean wiki = type == Tag.LinkType.WIKILINK;
    return resolver.resolve(
        new WrittenLink(
            destination,
            wiki,
            true,
            false,
            places.position(span.start()),
            places.noteAt(span.start())));
  }

  private static String fragmentOf(WrittenLink link) {
    int hash = link.destination().indexOf('#');
    String fragment = hash < 0 ? "" : link.destination().substring(hash + 1).strip();
    return link.wiki() ? fragment : UrlPaths.decode(fragment);
  }
}
