package io.pullmark.cli.site;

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

/** Which source becomes which output. It follows from the names alone. */
final class Layout {
  static final String INDEX = "index.html";

  private final Map<String, String> targets = new HashMap<>();
  private final Map<String, List<String>> sources = new TreeMap<>();
  private final WikiIndex wiki;

  Layout(Collection<String> names) {
    Set<String> indexed =
        names.stream()
            .filter(name -> isPageCalled("index", name))
            .map(Names::folder)
            .collect(Collectors.toSet());
    for (String name : names.stream().sorted().toList()) {
      String target = targetFor(name, indexed.contains(Names.folder(name)));
      targets.put(name, target);
      sources.computeIfAbsent(target, unused -> new ArrayList<>()).add(name);
    }
    wiki = new WikiIndex(names);
  }

  Set<String> sources() {
    return targets.keySet();
  }

  Set<String> targets() {
    return sources.keySet();
  }

  String target(String source) {
    return Objects.requireNonNull(targets.get(source), source);
  }

  /** Returns all that want to be a target. If there are several, none is written. */
  List<String> sourcesOf(String target) {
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

  Optional<String> findByPageName(String from, String pageName) {
    return wiki.find(from, pageName);
  }

  static boolean isPageCalled(String pageName, String name) {
    return Names.isMarkdown(name) && Names.file(Names.page(name)).equalsIgnoreCase(pageName);
  }

  private static String targetFor(String name, boolean folderHasIndex) {
    if (isPageCalled("index", name) || (isPageCalled("readme", name) && !folderHasIndex)) {
      return Names.folder(name) + INDEX;
    }
    return Names.isMarkdown(name) ? Names.page(name) + ".html" : name;
  }
}
