package io.pullmark.site.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.regex.Pattern;

/** The percent-encoding of paths, in which a plus sign is no space. */
public final class UrlPaths {
  private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
  private static final Pattern EXTERNAL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:|//");

  private UrlPaths() {}

  /** Encodes all that could mean something in a URL, except slashes. */
  public static String encode(String path) {
    for (int at = 0; at < path.length(); at++) {
      char c = path.charAt(at);
      if (c >= 0x80 || !(Character.isLetterOrDigit(c) || "/.-_".indexOf(c) >= 0)) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
      }
    }
    return path;
  }

  /** Decodes as browsers do: a percent sign that starts no escape stands for itself. */
  public static String decode(String path) {
    if (path.indexOf('%') < 0) {
      return path;
    }
    String strict = LONE_PERCENT.matcher(path).replaceAll("%25");
    return URLDecoder.decode(strict.replace("+", "%2B"), UTF_8);
  }

  /** Tells whether a URL names a scheme or a host. */
  public static boolean isExternal(String url) {
    return (url.indexOf(':') > 0 || url.startsWith("//")) && EXTERNAL.matcher(url).lookingAt();
  }
}
