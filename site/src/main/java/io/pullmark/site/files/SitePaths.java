package io.pullmark.site.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Works on the names of a site's files, which are relative to its top and have slashes. */
public final class SitePaths {
  private SitePaths() {}

  public static boolean isMarkdown(String name) {
    return hasExtension(name, ".md") || hasExtension(name, ".markdown");
  }

  private static boolean hasExtension(String name, String extension) {
    return name.regionMatches(
        true, name.length() - extension.length(), extension, 0, extension.length());
  }

  /** Returns all up to and with the last slash, which is nothing at the top. */
  public static String folder(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  public static String file(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /** Returns a name without its Markdown extension, if it has one. */
  public static String page(String name) {
    return isMarkdown(name) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  public static int depth(String name) {
    int depth = 0;
    for (int at = name.indexOf('/'); at >= 0; at = name.indexOf('/', at + 1)) {
      depth++;
    }
    return depth;
  }

  /** Returns the URL of the top of the site, as seen from a file. */
  public static String root(String name) {
    return name.contains("/") ? "../".repeat(depth(name)) : "./";
  }

  /** Returns the name that a path leads to from a file, or nothing if it leaves the site. */
  public static Optional<String> follow(String from, String path) {
    if (isPlain(path)) {
      String name = folder(from) + path;
      if (isPlain(name)) {
        return Optional.of(name);
      }
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (path.startsWith("/") ? path : folder(from) + path).split("/", -1)) {
      if (part.equals("..")) {
        if (parts.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return Optional.of(String.join("/", parts));
  }

  /** Tells whether a path surely has no part that is empty, {@code .} or {@code ..}. */
  private static boolean isPlain(String path) {
    return !path.isEmpty()
        && path.charAt(0) != '.'
        && path.charAt(0) != '/'
        && !path.endsWith("/")
        && !path.contains("/.")
        && !path.contains("//");
  }

  /** Returns the shortest relative URL from one file to another. */
  public static String url(String from, String to) {
    String shared = folder(from);
    while (!to.startsWith(shared)) {
      shared = folder(shared.substring(0, shared.length() - 1));
    }
    String up = "../".repeat(depth(from) - depth(shared));
    return up + UrlPaths.encode(to.substring(shared.length()));
  }
}
