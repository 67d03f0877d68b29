package io.pullmark.site.link;

import io.pullmark.filter.HeadingIdFilter;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.site.page.WrittenLink;
import java.util.Optional;

/**
 * Works out where the links of one page lead.
 *
 * @param from the page's source
 * @param idPrefix what the renderer puts before each id
 */
public record LinkResolver(OutputLayout layout, String from, String idPrefix) {
  public ResolvedLink resolve(WrittenLink link) {
    String destination = link.destination();
    int hash = destination.indexOf('#');
    String address = hash < 0 ? destination : destination.substring(0, hash);
    String fragment = hash < 0 ? "" : destination.substring(hash + 1);
    if (link.wiki() && !address.contains("://")) {
      return resolveWiki(link, address.strip(), HeadingIdFilter.idOf(fragment.strip()));
    } else if (UrlPaths.isExternal(destination)) {
      return ResolvedLink.unchecked(link);
    }
    int query = address.contains("?") ? address.indexOf('?') : address.length();
    return query == 0
        ? new ResolvedLink(link, destination, from, anchorOf(fragment), null)
        : resolvePath(link, address.substring(0, query), address.substring(query), fragment);
  }

  private ResolvedLink resolveWiki(WrittenLink link, String pageName, String fragment) {
    if (pageName.isEmpty()) {
      return new ResolvedLink(link, "#" + fragment, from, anchorOf(fragment), null);
    }
    String guess = UrlPaths.encode(link.image() ? pageName : SitePaths.page(pageName) + ".html");
    return layout
        .findByPageName(from, pageName)
        .map(source -> to(source, link, "", fragment))
        .orElseGet(() -> ResolvedLink.broken(link, guess, "no page or file has that name"));
  }

  private ResolvedLink resolvePath(WrittenLink link, String path, String query, String fragment) {
    Optional<String> name = SitePaths.follow(from, UrlPaths.decode(path));
    if (name.isEmpty()) {
      return ResolvedLink.broken(link, link.destination(), "it leads out of the site");
    }
    Optional<String> source = layout.find(name.get());
    if (source.isPresent()) {
      return to(source.get(), link, query, fragment);
    } else if (SitePaths.isMarkdown(path)) {
      String url = SitePaths.page(path) + ".html" + link.destination().substring(path.length());
      return ResolvedLink.broken(link, url, "no such page");
    }
    // What else the site's server has, at its top or elsewhere, can't be known here.
    return path.startsWith("/") || name.get().isEmpty()
        ? ResolvedLink.unchecked(link)
        : ResolvedLink.broken(link, link.destination(), "no such file");
  }

  private ResolvedLink to(String source, WrittenLink link, String query, String fragment) {
    String prefix = SitePaths.isMarkdown(source) && !anchorOf(fragment).isEmpty() ? idPrefix : "";
    String url =
        SitePaths.url(from, layout.target(source))
            + query
            + (fragment.isEmpty() ? "" : "#" + prefix + fragment);
    return new ResolvedLink(link, url, source, anchorOf(fragment), null);
  }

  /** Returns the id that a fragment needs. Browsers need none for #top, or to find a :~:text. */
  private static String anchorOf(String fragment) {
    int directive = fragment.indexOf(":~:");
    String id = UrlPaths.decode(directive < 0 ? fragment : fragment.substring(0, directive));
    return id.equalsIgnoreCase("top") ? "" : id;
  }
}
