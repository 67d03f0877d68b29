package io.pullmark.site.index;

import io.pullmark.site.files.SitePaths;
import io.pullmark.site.project.SiteInfo;
import io.pullmark.site.project.Summary;
import java.util.Map;

/** The list of a site's addresses for search engines, as sitemaps.org defines it. */
public final class Sitemap {
  public static final String NAME = "sitemap.xml";

  private Sitemap() {}

  public static String of(Map<String, BuiltFile> built, SiteInfo info) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n");
    built.entrySet().stream()
        .filter(page -> SitePaths.isMarkdown(page.getKey()) && !page.getKey().equals(Summary.NAME))
        .map(page -> page.getValue().target())
        .filter(target -> !isErrorPage(target))
        .map(info::addressOf)
        .sorted()
        .forEachOrdered(
            url -> xml.append("<url><loc>").append(escaped(url)).append("</loc></url>\n"));
    return xml.append("</urlset>\n").toString();
  }

  /** Hosts show this page for an address that has no other. */
  static boolean isErrorPage(String target) {
    return target.equals("404.html");
  }

  private static String escaped(String url) {
    return url.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
