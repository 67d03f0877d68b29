package io.pullmark.html;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decides how a URL from the document is written, and whether at all. */
final class UrlPolicy {
  private UrlPolicy() {}

  /**
   * Returns the value for an attribute, or null if the scheme isn't allowed.
   *
   * <p>It is the encoded URL that is judged, since that is what a browser gets. It has no spaces,
   * control chars or backslashes, and its ampersands will be escaped, so no scheme can hide in it.
   */
  static @Nullable String apply(String url, HtmlConfig.Builder settings) {
    String encoded = Urls.encode(url);
    if (!settings.idPrefix.isEmpty() && encoded.length() > 1 && encoded.charAt(0) == '#') {
      return "#" + settings.idPrefix + encoded.substring(1);
    }
    if (!settings.safe && !settings.schemesChosen) {
      return encoded;
    }
    int colon = endOfPart(encoded, 0, ":/?#");
    boolean relative = !encoded.startsWith(":", colon);
    return relative
            || settings.schemes.contains(encoded.substring(0, colon).toLowerCase(Locale.ROOT))
        ? encoded
        : null;
  }

  /** Returns whether a URL leads to a web site that isn't one of the internal hosts. */
  static boolean isExternal(String url, HtmlConfig.Builder settings) {
    String lower = Urls.encode(url).toLowerCase(Locale.ROOT);
    if (!lower.startsWith("http:") && !lower.startsWith("https:") && !lower.startsWith("//")) {
      return false;
    }
    int start = lower.startsWith("//") ? 0 : lower.indexOf(':') + 1;
    while (lower.startsWith("/", start)) {
      start++;
    }
    String authority = lower.substring(start, endOfPart(lower, start, "/?#"));
    int host = authority.lastIndexOf('@') + 1;
    return !settings.internalHosts.contains(
        authority.substring(host, endOfPart(authority, host, ":")));
  }

  private static int endOfPart(String url, int start, String delimiters) {
    int at = start;
    while (at < url.length() && delimiters.indexOf(url.charAt(at)) < 0) {
      at++;
    }
    return at;
  }
}
