package io.pullmark.lsp;

import io.pullmark.site.Site;
import io.pullmark.site.SiteException;
import io.pullmark.site.SiteLinks;
import io.pullmark.style.Linter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The editor's folders, and the linter and the site that each document belongs to. */
final class Workspace {
  /** A folder that has one of these is the top of a site. */
  private static final List<String> SITE_MARKERS =
      List.of("pullmark.toml", "book.toml", "mkdocs.yml", "mkdocs.yaml", ".obsidian", ".foam");

  /** Not every editor tells of changed files, so a folder is listed again now and then. */
  private static final long LEAST_NANOS_BETWEEN_LISTINGS = 2_000_000_000L;

  private static final int TIMES_A_LISTING_BETWEEN_LISTINGS = 50;

  private static final class Root {
    final Site site;
    @Nullable SiteLinks links;
    @Nullable SiteException failure;
    long nextListing = System.nanoTime();

    Root(Site site) {
      this.site = site;
    }
  }

  private final Function<Path, Optional<Linter>> linters;
  private final Function<Path, Site> sites;
  private final List<Path> folders = new ArrayList<>();
  private final Map<Path, Root> roots = new HashMap<>();
  final Map<String, Document> open = new HashMap<>();

  Workspace(Function<Path, Optional<Linter>> linters, Function<Path, Site> sites) {
    this.linters = linters;
    this.sites = sites;
  }

  /** Returns nothing for a text that has no file, such as {@code untitled:1}. */
  static Optional<Path> pathOf(String uri) {
    try {
      // Editors differ in what they escape.
      String escaped = uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D");
      return uri.toLowerCase(Locale.ROOT).startsWith("file:")
          ? Optional.of(Path.of(URI.create(URI.create(escaped).toASCIIString())).normalize())
          : Optional.empty();
    } catch (IllegalArgumentException notALocalFile) {
      return Optional.empty();
    }
  }

  void addFolder(String uri) {
    pathOf(uri).ifPresent(folders::add);
  }

  /** A text without a file is checked as if it were in the first folder. */
  Optional<Linter> linter(Document document) {
    Path folder = folders.isEmpty() ? Path.of("").toAbsolutePath() : folders.get(0);
    return linters.apply(pathOf(document.uri).orElse(folder.resolve("untitled.md")));
  }

  /** Returns the links of a file's site, which know the texts of all open documents. */
  SiteLinks links(Path file) {
    Path top = topOf(file);
    Site site = sites.apply(top);
    Root root =
        roots.compute(
            top, (unused, old) -> old != null && old.site.equals(site) ? old : new Root(site));
    long start = System.nanoTime();
    if (start - root.nextListing >= 0) {
      list(top, root);
      long end = System.nanoTime();
      root.nextListing =
          end
              + Math.max(
                  LEAST_NANOS_BETWEEN_LISTINGS, (end - start) * TIMES_A_LISTING_BETWEEN_LISTINGS);
    }
    if (root.failure != null) {
      throw root.failure;
    }
    return Objects.requireNonNull(root.links);
  }

  void put(Document document) {
    open.put(document.uri, document);
    pathOf(document.uri)
        .ifPresent(file -> allLinks().forEach(links -> links.setText(file, document.text)));
  }

  void remove(String uri) {
    open.remove(uri);
    pathOf(uri).ifPresent(file -> allLinks().forEach(links -> links.forgetText(file)));
  }

  void expectChangedFiles() {
    roots.values().forEach(root -> root.nextListing = System.nanoTime());
  }

  private Stream<SiteLinks> allLinks() {
    return roots.values().stream().map(root -> root.links).filter(Objects::nonNull);
  }

  private void list(Path top, Root root) {
    try {
      root.failure = null;
      if (root.links != null) {
        root.links.refresh();
        return;
      }
      SiteLinks links = root.site.links(top);
      open.values()
          .forEach(each -> pathOf(each.uri).ifPresent(file -> links.setText(file, each.text)));
      root.links = links;
    } catch (SiteException e) {
      root.failure = e;
    }
  }

  private Path topOf(Path file) {
    Path own = file.resolveSibling("");
    for (Path folder = own; folder != null; folder = folder.getParent()) {
      Path each = folder;
      if (folders.contains(each)
          || Files.exists(each.resolve(".git"))
          || SITE_MARKERS.stream().anyMatch(name -> Files.exists(each.resolve(name)))) {
        return each;
      }
    }
    return own;
  }
}
