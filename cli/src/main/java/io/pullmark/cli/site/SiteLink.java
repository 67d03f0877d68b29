package io.pullmark.cli.site;

import io.pullmark.cli.page.Link;
import org.jspecify.annotations.Nullable;

/**
 * A link, and where it leads in a site.
 *
 * @param url what the page gets as its destination
 * @param source the file that it leads to, if that is one of the site's
 * @param fragment the anchor that it needs there, decoded; or empty
 * @param problem why it leads nowhere
 */
record SiteLink(
    Link written, String url, @Nullable String source, String fragment, @Nullable String problem) {

  static SiteLink unchecked(Link link) {
    return new SiteLink(link, link.destination(), null, "", null);
  }

  static SiteLink broken(Link link, String url, String problem) {
    return new SiteLink(link, url, null, "", problem);
  }
}
