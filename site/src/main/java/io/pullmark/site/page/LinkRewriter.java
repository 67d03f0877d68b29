package io.pullmark.site.page;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.site.dialect.MediaEmbeds;
import io.pullmark.site.include.SourceMap;
import io.pullmark.site.page.HtmlAttributes.Attribute;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Function;

/** Gives the links and images of one document new destinations, those in raw HTML too. */
final class LinkRewriter {
  private static final Set<String> WITH_SOURCE = Set.of("img", "audio", "video", "source");

  private final SourceMap places;
  private final Function<WrittenLink, String> destinations;
  private final boolean writesRawHtml;
  private final Deque<Tag> open = new ArrayDeque<>();

  LinkRewriter(
      SourceMap places, Function<WrittenLink, String> destinations, boolean writesRawHtml) {
    this.places = places;
    this.destinations = destinations;
    this.writesRawHtml = writesRawHtml;
  }

  Event rewrite(Event event) {
    if (event instanceof Event.Start start) {
      open.push(rewriteTag(start.tag(), start.span()));
      return open.getFirst() == start.tag()
          ? start
          : new Event.Start(open.getFirst(), start.span());
    } else if (event instanceof Event.End end) {
      Tag tag = open.pop();
      return tag == end.tag() ? end : new Event.End(tag, end.span());
    } else if (writesRawHtml && event instanceof Event.Html raw) {
      return new Event.Html(rewriteHtml(raw.html(), raw.span()), raw.span());
    } else if (writesRawHtml && event instanceof Event.InlineHtml raw) {
      return new Event.InlineHtml(rewriteHtml(raw.html(), raw.span()), raw.span());
    }
    return event;
  }

  private Tag rewriteTag(Tag tag, Span span) {
    if (tag instanceof Tag.Link link) {
      boolean wiki = link.type() == Tag.LinkType.WIKILINK;
      return link.withDestination(
          destination(link.destination(), wiki, false, false, span.start()));
    } else if (tag instanceof Tag.Image image) {
      boolean wiki = image.type() == Tag.LinkType.WIKILINK;
      return image.withDestination(
          destination(image.destination(), wiki, true, false, span.start()));
    } else if (tag instanceof AllowedHtmlFilter.Element html && html.element().equals("a")) {
      return html.withChanged("href", url -> destination(url, false, false, true, span.start()));
    } else if (tag instanceof AllowedHtmlFilter.Element html && html.element().equals("img")) {
      return html.withChanged("src", url -> destination(url, false, true, true, span.start()));
    } else if (tag instanceof MediaEmbeds.Player player) {
      boolean wiki = player.source().type() == Tag.LinkType.WIKILINK;
      return player.withDestination(
          destination(player.source().destination(), wiki, true, false, span.start()));
    }
    return tag;
  }

  private String rewriteHtml(String html, Span span) {
    StringBuilder rewritten = new StringBuilder();
    int copied = 0;
    for (Attribute attribute : HtmlAttributes.in(html, "href", "src")) {
      boolean image = WITH_SOURCE.contains(attribute.element()) && attribute.name().equals("src");
      if (image || (attribute.element().equals("a") && attribute.name().equals("href"))) {
        long offset = Math.min(span.start() + attribute.start(), span.end());
        String url = destination(attribute.value(), false, image, true, offset);
        if (!url.equals(attribute.value())) {
          rewritten.append(html, copied, attribute.start()).append(HtmlAttributes.quote(url));
          copied = attribute.end();
        }
      }
    }
    return rewritten.append(html, copied, html.length()).toString();
  }

  private String destination(
      String written, boolean wiki, boolean image, boolean raw, long offset) {
    return destinations.apply(
        new WrittenLink(written, wiki, image, raw, places.position(offset), places.noteAt(offset)));
  }
}
