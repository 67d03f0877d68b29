package io.pullmark.site.link;

import io.pullmark.site.files.SitePaths;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds files by the loose names that wikilinks give them. */
final class WikiIndex {
  private final Map<String, String> byPath = new HashMap<>();

  /** By each tail of a path: {@code a/b/c}, {@code b/c} and {@code c}. The shallowest has it. */
  private final Map<String, String> byTail = new HashMap<>();

  private final Map<String, String> byAlias = new HashMap<>();

  /** Takes the other names of pages too. A file's own name wins over any of those. */
  WikiIndex(Collection<String> names, Map<String, List<String>> aliases) {
    new TreeMap<>(aliases)
        .forEach((name, others) -> others.forEach(alias -> byAlias.putIfAbsent(key(alias), name)));
    names.stream()
        .sorted(Comparator.comparingInt(SitePaths::depth).thenComparing(Comparator.naturalOrder()))
        .forEachOrdered(this::add);
  }

  /** Returns the file of that name beside the linking page, or else the one nearest the top. */
  Optional<String> find(String from, String pageName) {
    return SitePaths.follow(from, pageName)
        .map(path -> byPath.get(key(path)))
        .or(() -> Optional.ofNullable(byTail.get(key(pageName))));
  }

  /** Returns the page that has an alias, or else the index page of a folder of that name. */
  Optional<String> findByOtherName(String from, String pageName) {
    return Optional.ofNullable(byAlias.get(key(pageName)))
        .or(() -> find(from, pageName + "/index"))
        .or(() -> find(from, pageName + "/readme"));
  }

  private void add(String name) {
    String key = key(name);
    byPath.putIfAbsent(key, name);
    int start = 0;
    do {
      byTail.putIfAbsent(key.substring(start), name);
      start = key.indexOf('/', start) + 1;
    } while (start > 0);
  }

  private static String key(String name) {
    String composed = Normalizer.normalize(SitePaths.page(name), Normalizer.Form.NFC);
    return composed.toLowerCase(Locale.ROOT).replace('-', ' ').replace('_', ' ');
  }
}
