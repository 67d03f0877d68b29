package io.pullmark.site.project;

import io.pullmark.options.Extension;
import io.pullmark.site.data.YamlReader;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.files.Folder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** MkDocs' mkdocs.yml. */
final class MkDocsYml implements ToolSettings {
  private static final Map<String, Extension> EXTENSIONS =
      Map.of(
          "def_list", Extension.DEFINITION_LISTS,
          "extra", Extension.DEFINITION_LISTS,
          "smarty", Extension.SMART_PUNCTUATION,
          "pymdownx.mark", Extension.HIGHLIGHT,
          "pymdownx.arithmatex", Extension.LATEX_MATH);

  private final Object root;

  MkDocsYml(String text) {
    this.root = YamlReader.readLeniently(text);
  }

  @Override
  public String pagesFolder() {
    return string(root, "docs_dir");
  }

  @Override
  public Project toProject(Folder pages, NamedFile file, String text) {
    SiteInfo info =
        new SiteInfo(
            string(root, "site_name"),
            string(root, "site_description"),
            string(root, "site_url"),
            string(get(root, "theme"), "language"));
    Map<String, Object> listed = markdownExtensions();
    Set<Extension> extensions =
        listed.keySet().stream()
            .map(EXTENSIONS::get)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Folder folder = Folder.at(file.path().resolveSibling(""));
    List<Path> bases = new ArrayList<>();
    for (Object base : listOf(get(listed.getOrDefault("pymdownx.snippets", ""), "base_path"))) {
      bases.add(folder.resolve(base.toString()).normalize());
    }
    bases.addAll(List.of(folder.path(), pages.path()));
    return new Project(
        pages,
        file,
        text,
        info,
        new Dialect(Set.of(Dialect.Trait.MKDOCS), extensions),
        outline(get(root, "nav")),
        patterns("exclude_docs"),
        patterns("draft_docs"),
        bases,
        null);
  }

  /** They are a list of names and of maps from a name to its options, or one such map. */
  private Map<String, Object> markdownExtensions() {
    Map<String, Object> found = new HashMap<>();
    for (Object item : listOf(get(root, "markdown_extensions"))) {
      Map<?, ?> named = item instanceof Map<?, ?> map ? map : Map.of(item, "");
      named.forEach(
          (name, options) ->
              found.put(name.toString().replace("markdown.extensions.", ""), options));
    }
    return found;
  }

  private List<String> patterns(String key) {
    return string(root, key).lines().map(line -> line.replaceFirst("\\s#.*", "")).toList();
  }

  /** The YAML reader has bounded the depth. */
  private static List<OutlineEntry> outline(Object nav) {
    List<OutlineEntry> entries = new ArrayList<>();
    for (Object item : listOf(nav)) {
      Map<?, ?> labelled = item instanceof Map<?, ?> map ? map : Map.of("", item);
      labelled.forEach(
          (label, value) -> {
            OutlineEntry entry =
                OutlineEntry.of(label.toString(), value instanceof String path ? path : "");
            if (!(value instanceof String)) {
              entry
                  .children()
                  .addAll(
                      outline(value instanceof List<?> || value instanceof Map<?, ?> ? value : ""));
            }
            entries.add(entry);
          });
    }
    return entries;
  }

  private static List<?> listOf(Object value) {
    return value instanceof List<?> list ? list : value.equals("") ? List.of() : List.of(value);
  }

  private static Object get(Object map, String key) {
    Object value = map instanceof Map<?, ?> entries ? entries.get(key) : null;
    return value == null ? "" : value;
  }

  /** In {@code !ENV [NAME, default]} the default counts, since the environment is never read. */
  private static String string(Object map, String key) {
    Object value = get(map, key);
    if (value instanceof List<?> list && list.size() > 1) {
      value = list.get(list.size() - 1);
    }
    return value instanceof String text ? text.strip() : "";
  }
}
