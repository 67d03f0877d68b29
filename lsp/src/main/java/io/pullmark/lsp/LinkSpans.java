package io.pullmark.lsp;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.site.SiteLinks;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Where the links and images of a document stand. */
final class LinkSpans {
  private record Link(Span span, String destination, Tag.LinkType type) {}

  private final NavigableMap<Long, Link> byStart = new TreeMap<>();

  LinkSpans(List<Event> events) {
    for (Event event : events) {
      Tag tag = event instanceof Event.Start start ? start.tag() : null;
      if (tag instanceof Tag.Link link) {
        byStart.put(event.span().start(), new Link(event.span(), link.destination(), link.type()));
      } else if (tag instanceof Tag.Image image) {
        byStart.put(
            event.span().start(), new Link(event.span(), image.destination(), image.type()));
      }
    }
  }

  Optional<Span> startingAt(long offset) {
    return Optional.ofNullable(byStart.get(offset)).map(Link::span);
  }

  /** Returns where the innermost link at an offset leads, if that is in the site. */
  List<Location> targetAt(long offset, SiteLinks links, Path file) {
    return byStart.headMap(offset, true).descendingMap().values().stream()
        .filter(link -> offset < link.span().end())
        .findFirst()
        .flatMap(
            link -> links.target(file, link.destination(), link.type() == Tag.LinkType.WIKILINK))
        .map(
            target -> {
              Position line = new Position(target.getValue().intValue() - 1, 0);
              return List.of(
                  new Location(target.getKey().toUri().toString(), new Range(line, line)));
            })
        .orElse(List.of());
  }
}
