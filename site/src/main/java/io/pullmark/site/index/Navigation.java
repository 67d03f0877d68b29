package io.pullmark.site.index;

import io.pullmark.site.files.SitePaths;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.site.link.OutputLayout;
import io.pullmark.site.link.ResolvedLink;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Arranges a site's pages: as its SUMMARY.md lists them, and the others by folder and name. */
public final class Navigation {
  /** A page, or a folder, whose URL is empty unless it has an index page. */
  record Item(String title, String url, List<Item> children) {}

  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final String SUMMARY = "SUMMARY.md";

  private final Map<String, BuiltFile> pages = new HashMap<>();
  private final Map<String, BuiltFile> indexes = new HashMap<>();
  private final Map<String, Item> folders = new HashMap<>();
  private final Set<String> placed = new HashSet<>();

  private Navigation(Map<String, BuiltFile> built) {
    built.forEach(
        (name, page) -> {
          if (SitePaths.isMarkdown(name)) {
            pages.put(name, page);
          }
        });
  }

  /** Returns the top of the site, which has the title of its first page or else of its folder. */
  public static Item of(Map<String, BuiltFile> built, String folderName) {
    return new Navigation(built).arrange(folderName);
  }

  private Item arrange(String folderName) {
    BuiltFile summary = pages.remove(SUMMARY);
    Map<String, String> sorted = new TreeMap<>();
    pages.forEach(
        (name, page) -> {
          sorted.put(sortKey(name), name);
          if (SitePaths.file(page.target()).equals(OutputLayout.INDEX)) {
            indexes.put(SitePaths.folder(name), page);
          }
        });
    BuiltFile home = indexes.getOrDefault("", summary);
    boolean titled = home != null && !home.title().matches("(?i)summary|readme|index");
    Item top =
        new Item(
            home != null && titled ? home.title() : folderName,
            OutputLayout.INDEX,
            new ArrayList<>());
    folders.put("", top);
    if (summary != null) {
      placeAsListed(summary, top);
    }
    sorted.values().stream()
        .filter(name -> !placed.contains(name))
        .forEachOrdered(this::placeInFolder);
    return top;
  }

  private void placeAsListed(BuiltFile summary, Item top) {
    Deque<Item> parents = new ArrayDeque<>(List.of(top));
    for (ResolvedLink link : summary.links()) {
      String name = link.source();
      BuiltFile page = pages.get(name);
      if (name != null && page != null && placed.add(name)) {
        while (parents.size() > Math.max(1, link.written().depth())) {
          parents.pop();
        }
        Item item = item(page);
        parents.getFirst().children().add(item);
        parents.push(item);
      }
    }
  }

  private void placeInFolder(String name) {
    Item folder = folder(SitePaths.folder(name));
    BuiltFile page = pages.get(name);
    if (page != null && !SitePaths.file(page.target()).equals(OutputLayout.INDEX)) {
      folder.children().add(item(page));
    }
  }

  private Item folder(String name) {
    Item folder = folders.get(name);
    if (folder == null) {
      String path = name.substring(0, name.length() - 1);
      BuiltFile index = indexes.get(name);
      folder = index == null ? new Item(SitePaths.file(path), "", new ArrayList<>()) : item(index);
      folder(SitePaths.folder(path)).children().add(folder);
      folders.put(name, folder);
    }
    return folder;
  }

  private static Item item(BuiltFile page) {
    return new Item(page.title(), UrlPaths.encode(page.target()), new ArrayList<>());
  }

  /** Puts each number's length before it, so that 2 comes before 10. */
  private static String sortKey(String name) {
    String lower = SitePaths.page(name).toLowerCase(Locale.ROOT);
    return NUMBER.matcher(lower).replaceAll(n -> (100 + n.group().length()) + n.group())
        + "\0"
        + name;
  }
}
