package io.pullmark.site.index;

import io.pullmark.site.files.SitePaths;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.site.link.OutputLayout;
import io.pullmark.site.link.ResolvedLink;
import io.pullmark.site.project.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Arranges a site's pages: as its outline lists them, or else by folder, rank and name. */
public final class Navigation {
  /**
   * A page, or a folder or group, whose URL is empty unless it has an index page.
   *
   * @param kind {@code part} for the title of what follows, which is a separator if it is empty;
   *     {@code link} for what is no step in the order of reading; or nothing
   */
  public record Item(String title, String url, List<Item> children, String kind) {}

  /** A page or a folder, with what sorts it among its neighbours. */
  private record Ranked(double order, String key, Item item) {}

  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final Pattern WEB_LINK = Pattern.compile("(?i)https?://|mailto:");
  private static final Comparator<Ranked> ORDER =
      Comparator.comparingDouble(Ranked::order).thenComparing(Ranked::key);

  private final Map<String, BuiltFile> pages = new HashMap<>();
  private final Map<String, String> indexes = new HashMap<>();

  /** For each folder, the names of its pages and folders. Those of folders end in a slash. */
  private final Map<String, Set<String>> folders = new HashMap<>();

  private final Set<String> placed = new HashSet<>();
  private final ToDoubleFunction<String> ranks;

  private Navigation(Map<String, BuiltFile> built, ToDoubleFunction<String> ranks) {
    this.ranks = ranks;
    built.forEach(
        (name, page) -> {
          if (SitePaths.isMarkdown(name) && !Sitemap.isErrorPage(page.target())) {
            add(name, page);
          }
        });
  }

  /** Returns the top of the site. Without a title, it has that of its first page or its folder. */
  public static Item of(
      Map<String, BuiltFile> built,
      ResolvedOutline outline,
      ToDoubleFunction<String> ranks,
      String title,
      String folderName) {
    Navigation navigation = new Navigation(built, ranks);
    BuiltFile home =
        built.get(navigation.indexes.getOrDefault("", outline.listsPages() ? Summary.NAME : ""));
    String own =
        home == null || home.title().matches("(?i)summary|readme|index")
            ? folderName
            : home.title();
    List<Item> items =
        outline.listsPages() ? navigation.asListed(outline.lines()) : navigation.inFolder("");
    return new Item(title.isEmpty() ? own : title, OutputLayout.INDEX, items, "");
  }

  private void add(String name, BuiltFile page) {
    pages.put(name, page);
    String child = name;
    if (SitePaths.file(page.target()).equals(OutputLayout.INDEX)) {
      child = SitePaths.folder(name);
      indexes.put(child, name);
    }
    while (!child.isEmpty()) {
      String parent = SitePaths.folder(child.substring(0, child.length() - 1));
      child = folders.computeIfAbsent(parent, unused -> new HashSet<>()).add(child) ? parent : "";
    }
  }

  private List<Item> asListed(List<ResolvedOutline.Line> lines) {
    List<Item> items = new ArrayList<>();
    for (ResolvedOutline.Line line : lines) {
      String label = line.entry().label();
      String destination = line.entry().destination();
      ResolvedLink link = line.link();
      String name = link == null ? null : link.source();
      BuiltFile page = pages.get(name);
      boolean isFirst = name != null && page != null && placed.add(name);
      List<Item> children = asListed(line.children());
      // MkDocs' literate-nav lets a folder stand for its pages.
      if (children.isEmpty() && destination.endsWith("/") && folders.containsKey(destination)) {
        children = inFolder(destination);
      }
      if (link != null && page != null) {
        String url = destination.contains("#") ? link.url() : UrlPaths.encode(page.target());
        items.add(
            new Item(
                label.isEmpty() ? page.title() : label,
                url,
                children,
                isFirst && !url.contains("#") ? "" : "link"));
      } else if (link != null
          && (WEB_LINK.matcher(destination).lookingAt()
              || (name != null && !SitePaths.isMarkdown(name)))) {
        items.add(new Item(label.isEmpty() ? destination : label, link.url(), children, "link"));
      } else if (link == null || !children.isEmpty()) {
        items.add(new Item(label, "", children, line.entry().part() ? "part" : ""));
      }
    }
    return items;
  }

  private List<Item> inFolder(String folder) {
    List<Ranked> ranked = new ArrayList<>();
    for (String child : folders.getOrDefault(folder, Set.of())) {
      boolean isFolder = child.endsWith("/");
      String name = isFolder ? indexes.getOrDefault(child, "") : child;
      String fileName = child.substring(folder.length(), child.length() - (isFolder ? 1 : 0));
      BuiltFile page = pages.get(name);
      List<Item> children = isFolder ? inFolder(child) : List.of();
      Item item =
          page == null
              ? new Item(fileName, "", children, "")
              : new Item(page.title(), UrlPaths.encode(page.target()), children, "");
      if (page == null || placed.add(name) || isFolder) {
        ranked.add(new Ranked(ranks.applyAsDouble(name), sortKey(fileName), item));
      }
    }
    return ranked.stream().sorted(ORDER).map(Ranked::item).toList();
  }

  /** Puts each number's length before it, so that 2 and 02 come before 10. */
  private static String sortKey(String name) {
    Matcher number = NUMBER.matcher(SitePaths.page(name).toLowerCase(Locale.ROOT));
    return number.replaceAll(found -> withLength(found.group())) + "\0" + name;
  }

  private static String withLength(String digits) {
    int start = 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    return (100 + digits.length() - start) + digits.substring(start);
  }
}
