package io.pullmark.site.generate;

import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.site.output.OutputFolder;
import io.pullmark.site.search.PageText;
import io.pullmark.site.search.SearchIndex;
import io.pullmark.site.template.PageTemplate;
import io.pullmark.site.template.Theme;
import io.pullmark.site.typeset.Typesetter;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * The theme's files that follow from what pages say: the search index, and the typesetters that
 * some page needs. It lasts from pass to pass, so that each makes only the files that changed.
 */
final class ContentAssets {
  private static final Set<String> UNSEARCHED = Set.of("404.html", "SUMMARY.html");

  private final Map<String, PageText> texts = new ConcurrentHashMap<>();
  private final Map<String, List<Typesetter>> needs = new ConcurrentHashMap<>();
  private final Map<Typesetter, List<String>> typesetterFiles = new EnumMap<>(Typesetter.class);
  private final SearchIndex index = new SearchIndex();

  /** The files that the output has as they should be. Names are from the theme's folder. */
  private final Set<String> current = ConcurrentHashMap.newKeySet();

  /** Tells whether it is for {@link #write} to keep or remove a file of the output. */
  static boolean covers(String target) {
    if (!target.startsWith(Theme.ASSETS)) {
      return false;
    }
    String name = target.substring(Theme.ASSETS.length());
    return SearchIndex.mayHave(name) || Typesetter.mayHave(name);
  }

  /** Notes a page that was written, with the values that its template got. */
  void add(String source, String target, Map<String, Object> values, PageTemplate template) {
    String html = String.valueOf(values.get("html"));
    needs.put(source, template.typesettersFor(values));
    boolean optedOut = String.valueOf(values.get("search")).equals("false");
    if (template.usesSearch() && !optedOut && !UNSEARCHED.contains(target)) {
      String title = String.valueOf(values.get("title"));
      texts.put(source, PageText.of(UrlPaths.encode(target), title, html));
    } else {
      texts.remove(source);
    }
  }

  /**
   * Brings the files up to date.
   *
   * @param sources those that are in the site; pages of others are forgotten
   * @param taken the outputs of sources, which take the place of ours
   * @param failed whether a page failed, whose old output may need a typesetter that no other does
   * @param attempt runs the step for one file, and reports its failure
   */
  void write(
      Set<String> sources,
      Set<String> taken,
      boolean failed,
      PageTemplate template,
      OutputFolder output,
      BiConsumer<NamedFile, Runnable> attempt) {
    texts.keySet().retainAll(sources);
    needs.keySet().retainAll(sources);
    Map<String, Supplier<byte[]>> wanted = wanted(template);
    wanted.keySet().removeIf(name -> taken.contains(Theme.ASSETS + name));
    current.retainAll(wanted.keySet());
    for (String target : output.names()) {
      if (covers(target) && !taken.contains(target)) {
        String name = target.substring(Theme.ASSETS.length());
        if (!wanted.containsKey(name) && !(failed && Typesetter.mayHave(name))) {
          attempt.accept(output.folder().file(target), () -> output.remove(target));
        }
      }
    }
    wanted.entrySet().parallelStream()
        .filter(
            file -> !current.contains(file.getKey()) || !output.has(Theme.ASSETS + file.getKey()))
        .forEach(
            file ->
                attempt.accept(
                    output.folder().file(Theme.ASSETS + file.getKey()),
                    () -> write(file.getKey(), file.getValue().get(), output)));
  }

  private Map<String, Supplier<byte[]>> wanted(PageTemplate template) {
    Map<String, Supplier<byte[]>> wanted = new HashMap<>();
    if (template.usesSearch()) {
      current.removeAll(index.update(texts.values()));
      index
          .files()
          .forEach(
              (name, text) -> wanted.put(name, () -> text.get().getBytes(StandardCharsets.UTF_8)));
    }
    for (Typesetter typesetter : Typesetter.values()) {
      if (needs.values().stream().anyMatch(needed -> needed.contains(typesetter))) {
        for (String name : typesetterFiles.computeIfAbsent(typesetter, Typesetter::files)) {
          wanted.put(name, () -> Typesetter.content(name));
        }
      }
    }
    return wanted;
  }

  private void write(String name, byte[] bytes, OutputFolder output) {
    output.write(Theme.ASSETS + name, out -> out.write(bytes));
    current.add(name);
  }
}
