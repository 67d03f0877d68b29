package io.pullmark.site.index;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.Folder;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.site.index.Navigation.Item;
import io.pullmark.site.template.PageTemplate;
import io.pullmark.site.template.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The files that all pages share. The navigation is one of them, so that a page's size doesn't grow
 * with the site. It is a script because a page on {@code file://} may not fetch data, and a page of
 * contents for readers without scripts.
 */
public record SharedAssets(Item top, PageTemplate template, Folder out) {
  private static final String STYLESHEET = Theme.ASSETS + "theme.css";
  private static final String SCRIPT = Theme.ASSETS + "theme.js";
  private static final String COPY_SCRIPT = Theme.ASSETS + "copy.js";
  private static final String PAGES = Theme.ASSETS + "pages.js";
  private static final String CONTENTS = Theme.ASSETS + "contents.html";

  public static final Set<String> NAMES = Set.of(STYLESHEET, SCRIPT, COPY_SCRIPT, PAGES, CONTENTS);

  public Map<String, String> files() {
    return Map.of(
        STYLESHEET,
        Theme.STYLESHEET,
        SCRIPT,
        Theme.SCRIPT,
        COPY_SCRIPT,
        Theme.COPY_SCRIPT,
        PAGES,
        "window.pullmarkSite = " + json(top) + ";\n",
        CONTENTS,
        contentsAt(CONTENTS));
  }

  public String contentsAt(String target) {
    String root = SitePaths.root(target);
    List<Event> events = new ArrayList<>(wrap(new Tag.Heading(1), text(top)));
    events.addAll(list(top.children(), root));
    String html = HtmlRenderer.standard().render(Events.of(events));
    NamedFile file = new NamedFile(out.resolve(target), "the list of contents");
    return template.inSite(file, Map.of("title", top.title(), "html", html), root);
  }

  private static List<Event> list(List<Item> items, String root) {
    List<Event> entries = new ArrayList<>();
    for (Item item : items) {
      if (item.title().isEmpty() && item.children().isEmpty()) {
        continue;
      }
      String url = UrlPaths.isExternal(item.url()) ? item.url() : root + item.url();
      Tag label = item.url().isEmpty() ? new Tag.Strong() : new Tag.Link(url, "");
      List<Event> entry = new ArrayList<>(wrap(label, text(item)));
      entry.addAll(list(item.children(), root));
      entries.addAll(wrap(new Tag.Item(), entry));
    }
    return items.isEmpty() ? entries : wrap(new Tag.ListBlock(1, '-', true), entries);
  }

  private static List<Event> text(Item item) {
    return List.of(new Event.Text(item.title()));
  }

  private static List<Event> wrap(Tag tag, List<Event> content) {
    return Filters.wrap(tag, Span.NONE, content);
  }

  private static String json(Item item) {
    String children =
        item.children().stream().map(SharedAssets::json).collect(Collectors.joining(","));
    String kind = item.kind().isEmpty() ? "" : "," + quoted(item.kind());
    return "["
        + quoted(item.title())
        + ","
        + quoted(item.url())
        + ",["
        + children
        + "]"
        + kind
        + "]";
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
