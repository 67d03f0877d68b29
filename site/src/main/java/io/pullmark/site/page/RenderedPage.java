package io.pullmark.site.page;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.filter.TableOfContents;
import io.pullmark.filter.TableOfContents.Entry;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A rendered document, ready for a template.
 *
 * @param anchors the fragments that lead somewhere in it
 * @param values what a template can use
 */
public record RenderedPage(String title, Set<String> anchors, Map<String, Object> values) {
  /** Renders a document, with a destination for each of its links from a function. */
  public static RenderedPage of(
      ParsedDocument document,
      String defaultTitle,
      HtmlRenderer renderer,
      Function<WrittenLink, String> links) {
    HtmlConfig config = renderer.config();
    Map<String, Object> values = new HashMap<>(document.values());
    boolean writesRawHtml = writesRawHtml(config);
    LinkRewriter rewriter = new LinkRewriter(document.places(), links, writesRawHtml);
    List<Entry> headings = TableOfContents.of(document.events().iterator()).entries();
    List<Event> events = FormerHeadingIds.addAnchors(document.events(), headings);
    String html = renderer.render(Events.of(events).map(rewriter::rewrite));
    Set<String> anchors = anchorsIn(html);

    List<Entry> own =
        headings.stream()
            .filter(heading -> !heading.id().startsWith(PageTitle.EMBEDDED_ID))
            .toList();
    PageTitle named = PageTitle.of(document, own, defaultTitle, writesRawHtml);
    String title = named.text();
    boolean needsHeading = named.needsHeading();
    List<Entry> sections =
        own.stream()
            .skip(named.heading() != null && startsWithTitle(own) ? 1 : 0)
            .filter(heading -> anchors.contains(config.idPrefix() + heading.id()))
            .toList();

    values.put("title", title);
    values.put("html", html);
    values.put("toc", renderer.render(outline(sections).events()));
    values.put("needsHeading", needsHeading);
    values.computeIfAbsent("lang", unused -> LanguageGuesser.of(document.events()));
    return new RenderedPage(title, anchors, values);
  }

  /** The standard writer is asked, so that the user's is never given events of no document. */
  private static boolean writesRawHtml(HtmlConfig config) {
    return HtmlRenderer.of(config).render(Events.of(new Event.InlineHtml("<a>"))).contains("<a>");
  }

  /** Reads them from the HTML, because raw HTML and filters make anchors, as headings do. */
  private static Set<String> anchorsIn(String html) {
    return HtmlAttributes.in(html, "id", "name").stream()
        .filter(a -> a.name().equals("id") || (a.name().equals("name") && a.element().equals("a")))
        .map(HtmlAttributes.Attribute::value)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** A first heading that outranks all others names the page, and is no section of it. */
  private static boolean startsWithTitle(List<Entry> headings) {
    return headings.stream().skip(1).allMatch(other -> other.level() > headings.get(0).level());
  }

  private static TableOfContents outline(List<Entry> sections) {
    int highest = sections.stream().mapToInt(Entry::level).min().orElse(1);
    return new TableOfContents(sections).withLevels(highest, Math.min(highest + 1, 6));
  }
}
