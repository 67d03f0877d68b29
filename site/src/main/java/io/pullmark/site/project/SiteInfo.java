package io.pullmark.site.project;

import io.pullmark.site.files.SitePaths;
import io.pullmark.site.files.UrlPaths;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What is said of a site as a whole. An empty value is one that isn't known.
 *
 * @param url where the top of the site is published, with a slash at its end
 */
public record SiteInfo(String title, String description, String url, String language) {
  private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://[^\\s/?#]++[^\\s?#]*+");

  public static final SiteInfo NONE = new SiteInfo("", "", "", "");

  public SiteInfo {
    url = !isWebAddress(url) ? "" : url.endsWith("/") ? url : url + "/";
  }

  public static boolean isWebAddress(String url) {
    return WEB_ADDRESS.matcher(url).matches();
  }

  /** Takes what is missing here from another. */
  public SiteInfo or(SiteInfo other) {
    return new SiteInfo(
        title.isEmpty() ? other.title : title,
        description.isEmpty() ? other.description : description,
        url.isEmpty() ? other.url : url,
        language.isEmpty() ? other.language : language);
  }

  /** Returns where an output is published. An index page has the address of its folder. */
  public String addressOf(String target) {
    boolean index = SitePaths.file(target).equals("index.html");
    return url + UrlPaths.encode(index ? SitePaths.folder(target) : target);
  }

  /** Adds what a template can know of the site to the values of a page, whose own come first. */
  public Map<String, Object> addTo(Map<String, Object> page, String target) {
    Map<String, Object> values = new HashMap<>(page);
    Map.of(
            "siteTitle", title,
            "description", description,
            "lang", language,
            "canonical", url.isEmpty() ? "" : addressOf(target))
        .forEach(
            (key, value) -> values.merge(key, value, (own, ours) -> own.equals("") ? ours : own));
    return values;
  }
}
