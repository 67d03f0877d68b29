package io.pullmark.site.link;

import io.pullmark.site.page.WrittenLink;
import org.jspecify.annotations.Nullable;

/**
 * A link, and where it leads in a site.
 *
 * @param url what the page gets as its destination
 * @param source the file that it leads to, if that is one of the site's
 * @param fragment the anchor that it needs there, decoded; or empty
 * @param problem why it leads nowhere
 */
public record ResolvedLink(
    WrittenLink written,
    String url,
    @Nullable String source,
    String fragment,
    @Nullable String problem) {

  static ResolvedLink unchecked(WrittenLink link) {
    return new ResolvedLink(link, link.destination(), null, "", null);
  }

  static ResolvedLink broken(WrittenLink link, String url, String problem) {
    return new ResolvedLink(link, url, null, "", problem);
  }
}
