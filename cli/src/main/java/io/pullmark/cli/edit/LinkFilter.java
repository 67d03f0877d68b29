package io.pullmark.cli.edit;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.site.page.HtmlAttributes;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;

/**
 * Changes the destinations of links and images, those in raw HTML too. A link that shows its own
 * destination, as a bare URL or a plain wikilink does, shows the new one.
 */
public final class LinkFilter implements EventFilter {
  /** Gives a link its new destination. */
  @FunctionalInterface
  public interface Destinations {
    String of(String destination, boolean wiki, boolean image, boolean raw);
  }

  private final Destinations destinations;

  public LinkFilter(Destinations destinations) {
    this.destinations = destinations;
  }

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    return Events.from(events)
        .map(this::withRawLinks)
        .through(
            Filters.replaceElements(
                tag -> tag instanceof Tag.Link || tag instanceof Tag.Image, this::withDestination));
  }

  private List<Event> withDestination(Event.Start start, List<Event> content) {
    if (start.tag() instanceof Tag.Image image) {
      String url = destinations.of(image.destination(), isWiki(image.type()), true, false);
      return Filters.wrap(
          image.withDestination(url),
          start.span(),
          shown(content, image.type(), image.destination(), url));
    }
    Tag.Link link = (Tag.Link) start.tag();
    String url = destinations.of(link.destination(), isWiki(link.type()), false, false);
    return Filters.wrap(
        link.withDestination(url),
        start.span(),
        shown(content, link.type(), link.destination(), url));
  }

  private static boolean isWiki(Tag.LinkType type) {
    return type == Tag.LinkType.WIKILINK;
  }

  private static List<Event> shown(List<Event> content, Tag.LinkType type, String old, String url) {
    boolean mayShowIt =
        isWiki(type) || type == Tag.LinkType.AUTOLINK || type == Tag.LinkType.BARE_URL;
    boolean showsIt =
        mayShowIt
            && content.size() == 1
            && content.get(0) instanceof Event.Text text
            && text.text().equals(old);
    return showsIt ? List.of(new Event.Text(url)) : content;
  }

  private Event withRawLinks(Event event) {
    if (event instanceof Event.Html raw) {
      return new Event.Html(withRawLinks(raw.html()), raw.span());
    }
    return event instanceof Event.InlineHtml raw
        ? new Event.InlineHtml(withRawLinks(raw.html()), raw.span())
        : event;
  }

  private String withRawLinks(String html) {
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (HtmlAttributes.Attribute attribute :
        HtmlAttributes.in(html, "href", "src", "srcset", "poster")) {
      String old = attribute.value();
      String url =
          attribute.name().equals("srcset")
              ? withSources(old)
              : destinations.of(old, false, !attribute.name().equals("href"), true);
      if (!url.equals(old)) {
        String quoted = HtmlAttributes.quote(url);
        boolean single = html.charAt(attribute.start()) == '\'' && !url.contains("'");
        changed
            .append(html, done, attribute.start())
            .append(single ? quoted.replace('"', '\'') : quoted);
        done = attribute.end();
      }
    }
    return changed.append(html, done, html.length()).toString();
  }

  /** Each candidate of a {@code srcset} is a URL, and perhaps a space and a size. */
  private String withSources(String candidates) {
    StringJoiner changed = new StringJoiner(",");
    for (String candidate : candidates.split(",", -1)) {
      String url = candidate.strip().split("\\s", 2)[0];
      int start = candidate.indexOf(url);
      changed.add(
          url.isEmpty()
              ? candidate
              : candidate.substring(0, start)
                  + destinations.of(url, false, true, true)
                  + candidate.substring(start + url.length()));
    }
    return changed.toString();
  }
}
