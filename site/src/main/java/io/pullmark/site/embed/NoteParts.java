package io.pullmark.site.embed;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.filter.HeadingIdFilter;
import io.pullmark.filter.TableOfContents;
import io.pullmark.site.dialect.BlockIds;
import io.pullmark.site.dialect.EventLists;
import io.pullmark.site.link.LinkResolver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the part of a note that a wikilink names after its {@code #}. */
final class NoteParts {
  /** A heading, by its index among the events and the id that it has in its own page. */
  private record Section(int start, int level, String slug, String id) {}

  private NoteParts() {}

  /** Returns the whole note, a block or a section; or null if there is no such part. */
  static @Nullable List<Event> select(List<Event> note, String fragment) {
    if (fragment.isEmpty()) {
      boolean metadata =
          !note.isEmpty()
              && note.get(0) instanceof Event.Start start
              && start.tag() instanceof Tag.Metadata;
      return note.subList(metadata ? EventLists.endOf(note, 0) + 1 : 0, note.size());
    }
    List<Event> part =
        fragment.startsWith("^") ? BlockIds.find(note, fragment) : section(note, fragment);
    return part.isEmpty() ? null : withFootnotes(part, note);
  }

  /** Returns the id of the heading that a path such as {@code A#B} leads to. */
  static Optional<String> idOf(List<Event> note, String path) {
    return Optional.ofNullable(find(sectionsOf(note), path)).map(Section::id);
  }

  private static List<Event> section(List<Event> note, String path) {
    Section found = find(sectionsOf(note), path);
    if (found == null) {
      return List.of();
    }
    int end = EventLists.endOf(note, found.start()) + 1;
    while (end < note.size() && !endsSection(note.get(end), found.level())) {
      end = EventLists.endOf(note, end) + 1;
    }
    return note.subList(found.start(), end);
  }

  private static boolean endsSection(Event event, int level) {
    return event instanceof Event.End
        || (event instanceof Event.Start start
            && start.tag() instanceof Tag.Heading heading
            && heading.level() <= level);
  }

  /** A heading may itself hold a {@code #}, so the whole is tried before its steps. */
  private static @Nullable Section find(List<Section> sections, String path) {
    String whole = HeadingIdFilter.idOf(path);
    List<String> steps = Stream.of(path.split("#", -1)).map(LinkResolver::idOf).toList();
    Deque<Section> around = new ArrayDeque<>();
    for (Section section : sections) {
      while (!around.isEmpty() && around.getLast().level() >= section.level()) {
        around.removeLast();
      }
      around.add(section);
      int matched = 0;
      for (Section outer : around) {
        boolean inTurn = matched < steps.size() - 1 || outer.equals(section);
        matched += inTurn && outer.slug().equals(steps.get(matched)) ? 1 : 0;
      }
      if (matched == steps.size() || section.slug().equals(whole) || section.id().equals(whole)) {
        return section;
      }
    }
    return null;
  }

  private static List<Section> sectionsOf(List<Event> note) {
    Iterator<TableOfContents.Entry> entries =
        TableOfContents.of(note.iterator()).entries().iterator();
    List<Section> sections = new ArrayList<>();
    for (int i = 0; i < note.size(); i++) {
      if (note.get(i) instanceof Event.Start start && start.tag() instanceof Tag.Heading) {
        TableOfContents.Entry entry = entries.next();
        sections.add(new Section(i, entry.level(), HeadingIdFilter.idOf(entry.text()), entry.id()));
      }
    }
    return sections;
  }

  /** Adds the footnotes that a part refers to, from wherever the note defines them. */
  private static List<Event> withFootnotes(List<Event> part, List<Event> note) {
    Map<String, List<Event>> elsewhere = definitionsIn(note);
    elsewhere.keySet().removeAll(definitionsIn(part).keySet());
    List<Event> whole = new ArrayList<>(part);
    for (int i = 0; i < whole.size(); i++) {
      if (whole.get(i) instanceof Event.FootnoteReference reference) {
        whole.addAll(Objects.requireNonNullElse(elsewhere.remove(reference.label()), List.of()));
      }
    }
    return whole;
  }

  private static Map<String, List<Event>> definitionsIn(List<Event> events) {
    Map<String, List<Event>> found = new HashMap<>();
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i) instanceof Event.Start start
          && start.tag() instanceof Tag.FootnoteDefinition definition) {
        found.putIfAbsent(definition.label(), events.subList(i, EventLists.endOf(events, i) + 1));
      }
    }
    return found;
  }
}
