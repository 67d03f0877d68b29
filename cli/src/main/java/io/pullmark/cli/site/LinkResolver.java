package io.pullmark.cli.site;

import io.pullmark.cli.page.Link;
import io.pullmark.cli.support.UrlPaths;
import io.pullmark.filter.HeadingIdFilter;
import java.util.Optional;

/**
 * Works out where the links of one page lead.
 *
 * @param from the page's source
 * @param idPrefix what the renderer puts before each id
 */
record LinkResolver(Layout layout, String from, String idPrefix) {
  SiteLink resolve(Link link) {
    String destination = link.destination();
    int hash = destination.indexOf('#');
    String address = hash < 0 ? destination : destination.substring(0, hash);
    String fragment = hash < 0 ? "" : destination.substring(hash + 1);
    if (link.wiki() && !address.contains("://")) {
      return resolveWiki(link, address.strip(), HeadingIdFilter.idOf(fragment.strip()));
    } else if (UrlPaths.isExternal(destination)) {
      return SiteLink.unchecked(link);
    }
    int query = address.contains("?") ? address.indexOf('?') : address.length();
    return query == 0
        ? new SiteLink(link, destination, from, anchorOf(fragment), null)
        : resolvePath(link, address.substring(0, query), address.substring(query), fragment);
  }

  private SiteLink resolveWiki(Link link, String pageName, String fragment) {
    if (pageName.isEmpty()) {
      return new SiteLink(link, "#" + fragment, from, anchorOf(fragment), null);
    }
    String guess = UrlPaths.encode(link.image() ? pageName : Names.page(pageName) + ".html");
    return layout
        .findByPageName(from, pageName)
        .map(source -> to(source, link, "", fragment))
        .orElseGet(() -> SiteLink.broken(link, guess, "no page or file has that name"));
  }

  private SiteLink resolvePath(Link link, String path, String query, String fragment) {
    Optional<String> name = Names.follow(from, UrlPaths.decode(path));
    if (name.isEmpty()) {
      return SiteLink.broken(link, link.destination(), "it leads out of the site");
    }
    Optional<String> source = layout.find(name.get());
    if (source.isPresent()) {
      return to(source.get(), link, query, fragment);
    } else if (Names.isMarkdown(path)) {
      String url = Names.page(path) + ".html" + link.destination().substring(path.length());
      return SiteLink.broken(link, url, "no such page");
    }
    // What else the site's server has, at its top or elsewhere, can't be known here.
    return path.startsWith("/") || name.get().isEmpty()
        ? SiteLink.unchecked(link)
        : SiteLink.broken(link, link.destination(), "no such file");
  }

  private SiteLink to(String source, Link link, String query, String fragment) {
    String prefix = Names.isMarkdown(source) && !anchorOf(fragment).isEmpty() ? idPrefix : "";
    String url =
        Names.url(from, layout.target(source))
            + query
            + (fragment.isEmpty() ? "" : "#" + prefix + fragment);
    return new SiteLink(link, url, source, anchorOf(fragment), null);
  }

  /** Returns the id that a fragment needs. Browsers need none for #top, or to find a :~:text. */
  private static String anchorOf(String fragment) {
    int directive = fragment.indexOf(":~:");
    String id = UrlPaths.decode(directive < 0 ? fragment : fragment.substring(0, directive));
    return id.equalsIgnoreCase("top") ? "" : id;
  }
}
