package io.pullmark.html;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decides how a URL from the document is written, and whether at all. */
final class UrlPolicy {
  private UrlPolicy() {}

  /**
   * Returns the value for an attribute, or null if the scheme isn't allowed.
   *
   * <p>A browser gets the encoded URL. That has no spaces, control chars or backslashes, and its
   * ampersands will be escaped, so it can have no scheme but the one that is judged here.
   */
  static @Nullable String apply(String url, HtmlConfig.Builder settings, ElementIds ids) {
    String encoded = Urls.encode(url);
    if (!settings.idPrefix.isEmpty() && url.startsWith("#") && namesAnId(url.substring(1), ids)) {
      return "#" + settings.idPrefix + encoded.substring(1);
    }
    if (!settings.safe && !settings.schemesChosen) {
      return encoded;
    }
    String scheme = schemeOf(url);
    return scheme.isEmpty() || settings.schemes.contains(scheme) ? encoded : null;
  }

  /** Browsers give {@code #top} a meaning if nothing has that id, and {@code #:~:} always. */
  private static boolean namesAnId(String fragment, ElementIds ids) {
    boolean special =
        fragment.isEmpty() || fragment.equalsIgnoreCase("top") || fragment.startsWith(":~:");
    return !special || ids.isKnown(fragment);
  }

  /** Returns the scheme in lower case as the URL standard finds it, or nothing if there is none. */
  private static String schemeOf(String url) {
    if (url.indexOf(':') < 0) {
      return "";
    }
    StringBuilder scheme = new StringBuilder();
    for (int at = 0; at < url.length(); at++) {
      char c = url.charAt(at);
      boolean first = scheme.length() == 0;
      if (c == ':') {
        return scheme.toString();
      } else if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')) {
        scheme.append(Character.toLowerCase(c));
      } else if (!first && "0123456789+-.".indexOf(c) >= 0) {
        scheme.append(c);
      } else if (first ? c > ' ' : "\t\n\r".indexOf(c) < 0) {
        break; // The standard passes over the others.
      }
    }
    return "";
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
