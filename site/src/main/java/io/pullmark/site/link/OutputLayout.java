package io.pullmark.site.link;

import io.pullmark.site.files.SitePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Which source becomes which output. It follows from the names alone, and where links lead also
 * from aliases.
 */
public final class OutputLayout {
  public static final String INDEX = "index.html";

  private final Map<String, String> targets = new HashMap<>();
  private final Map<String, List<String>> sources = new TreeMap<>();
  private final Map<String, List<String>> aliases;
  private final Set<String> drafts;
  private final WikiIndex wiki;
  private final WikiIndex draftNames;

  /** Takes the sources, the other names of pages, and the drafts that were left out. */
  public OutputLayout(
      Collection<String> names, Map<String, List<String>> aliases, Set<String> drafts) {
    this.aliases = aliases;
    this.drafts = drafts;
    this.draftNames = new WikiIndex(drafts, Map.of());
    Set<String> indexed =
        names.stream()
            .filter(name -> isPageCalled("index", name))
            .map(SitePaths::folder)
            .collect(Collectors.toSet());
    for (String name : names.stream().sorted().toList()) {
      String target = targetFor(name, indexed.contains(SitePaths.folder(name)));
      targets.put(name, target);
      sources.computeIfAbsent(target, unused -> new ArrayList<>()).add(name);
    }
    wiki = new WikiIndex(names, aliases);
  }

  public boolean isOf(
      Set<String> names, Map<String, List<String>> otherAliases, Set<String> otherDrafts) {
    return sources().equals(names) && aliases.equals(otherAliases) && drafts.equals(otherDrafts);
  }

  public boolean isDraft(String name) {
    return drafts.contains(name);
  }

  boolean namesDraft(String from, String pageName) {
    return draftNames.find(from, pageName).isPresent();
  }

  public Set<String> sources() {
    return targets.keySet();
  }

  public Set<String> targets() {
    return sources.keySet();
  }

  public String target(String source) {
    return Objects.requireNonNull(targets.get(source), source);
  }

  /** Returns all that want to be a target. If there are several, none is written. */
  public List<String> sourcesOf(String target) {
    return sources.getOrDefault(target, List.of());
  }

  /** Returns the source that a link means by its own name, its output's, or its folder's. */
  Optional<String> find(String name) {
    if (targets.containsKey(name)) {
      return Optional.of(name);
    }
    String index = name.isEmpty() ? INDEX : name + "/" + INDEX;
    for (String target : List.of(name, index, name + ".html")) {
      if (sources.containsKey(target)) {
        return Optional.of(sourcesOf(target).get(0));
      }
    }
    return Optional.empty();
  }

  Optional<String> findByFileName(String from, String name) {
    return wiki.find(from, name);
  }

  public Optional<String> findByPageName(String from, String pageName) {
    return wiki.find(from, pageName).or(() -> wiki.findByOtherName(from, pageName));
  }

  static boolean isPageCalled(String pageName, String name) {
    return SitePaths.isMarkdown(name)
        && SitePaths.file(SitePaths.page(name)).equalsIgnoreCase(pageName);
  }

  private static String targetFor(String name, boolean folderHasIndex) {
    if (isPageCalled("index", name) || (isPageCalled("readme", name) && !folderHasIndex)) {
      return SitePaths.folder(name) + INDEX;
    }
    return SitePaths.isMarkdown(name) ? SitePaths.page(name) + ".html" : name;
  }
}
