package io.pullmark.cli.edit;

import io.pullmark.event.LineIndex;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.site.link.LinkResolver;
import io.pullmark.site.link.OutputLayout;
import io.pullmark.site.page.WrittenLink;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says how each link must be spelt to lead to the same file after a move. */
final class MovedLinks {
  private static final Dialect LOOSE = Dialect.PLAIN.asVault();
  private static final LineIndex.Position NOWHERE = new LineIndex.Position(1, 1);

  private final Path root;
  private final Path from;
  private final Path to;
  private final OutputLayout before;
  private final OutputLayout after;

  /** All paths are absolute, without symbolic links to folders. */
  MovedLinks(Path root, Path from, Path to, List<Path> files) {
    this.root = root;
    this.from = from;
    this.to = to;
    this.before = new OutputLayout(files.stream().map(this::nameOf).toList(), Map.of(), Set.of());
    this.after =
        new OutputLayout(
            files.stream().map(file -> nameOf(moved(file))).toList(), Map.of(), Set.of());
  }

  String mend(Path page, String destination, boolean wiki, boolean image, boolean raw) {
    int end = endOfPath(destination, wiki);
    String written = destination.substring(0, end);
    if (written.isBlank() || (wiki ? written.contains("://") : UrlPaths.isExternal(written))) {
      return destination;
    }
    Function<String, WrittenLink> link = url -> new WrittenLink(url, wiki, image, raw, NOWHERE, "");
    String source = resolve(before, page, link.apply(written));
    Path target = source == null ? null : moved(root.resolve(source));
    Predicate<String> leadsThere =
        url ->
            target == null || nameOf(target).equals(resolve(after, moved(page), link.apply(url)));
    List<String> spellings = new ArrayList<>();
    if (!wiki) {
      exactSpelling(page, written).ifPresent(spellings::add);
    }
    if (spellings.isEmpty()) {
      spellings.add(written);
    }
    if (target != null) {
      spellings.addAll(
          wiki ? wikiNames(page, written.strip(), target) : urls(page, written, target));
    }
    return spellings.stream().filter(leadsThere).findFirst().orElse(written)
        + destination.substring(end);
  }

  /** Returns a path that is no URL, such as that of an include. */
  String mendPath(Path page, String path) {
    return exactSpelling(page, path.replace("%", "%25")).map(UrlPaths::decode).orElse(path);
  }

  private static int endOfPath(String destination, boolean wiki) {
    int end = 0;
    while (end < destination.length() && (wiki ? "#" : "#?").indexOf(destination.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  /** Returns the new spelling of a link that names a file or folder, in the site or outside it. */
  private Optional<String> exactSpelling(Path page, String written) {
    Path target = follow(page, written);
    if (target == null || !Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    } else if (moved(target).equals(follow(moved(page), written))) {
      return Optional.of(written);
    }
    String url = url(page, written, moved(target));
    return Optional.of(written.endsWith("/") && !url.endsWith("/") ? url + "/" : url);
  }

  private @Nullable Path follow(Path page, String url) {
    String path = UrlPaths.decode(url);
    try {
      return (path.startsWith("/") ? root.resolve("." + path) : page.resolveSibling(path))
          .normalize();
    } catch (InvalidPathException noFileHasThatName) {
      return null;
    }
  }

  /** A link may name a page by its output, or leave its extension out, and goes on doing so. */
  private List<String> urls(Path page, String written, Path target) {
    String exact = url(page, written, target);
    if (SitePaths.isMarkdown(written) || !SitePaths.isMarkdown(exact)) {
      return List.of(exact);
    }
    String output = url(page, written, root.resolve(after.target(nameOf(target))));
    return List.of(written.endsWith(".html") ? output : SitePaths.page(exact), exact);
  }

  private String url(Path page, String written, Path target) {
    String path = written.startsWith("/") ? "/" + nameOf(target) : relative(page, written, target);
    StringBuilder url = new StringBuilder();
    boolean keepsSpaces = written.contains(" ");
    boolean encodesAll = written.matches("(?is).*%[89a-f]\\p{XDigit}.*");
    path.codePoints()
        .forEach(
            c -> {
              boolean plain =
                  c >= 0x80 ? !encodesAll : "@+,=~!".indexOf(c) >= 0 || (c == ' ' && keepsSpaces);
              url.append(plain ? Character.toString(c) : UrlPaths.encode(Character.toString(c)));
            });
    return url.toString();
  }

  private String relative(Path page, String written, Path target) {
    String path = slashed(moved(page).resolveSibling("").relativize(target));
    if (path.isEmpty()) {
      return ".";
    }
    return written.startsWith("./") && !path.startsWith("../") ? "./" + path : path;
  }

  /** Returns the names to try: one with as many folders as the old, then ever longer ones. */
  private List<String> wikiNames(Path page, String written, Path target) {
    List<String> paths = new ArrayList<>();
    if (written.startsWith("./") || written.startsWith("../")) {
      paths.add(relative(page, written, target));
    } else if (!written.startsWith("/")) {
      Path name = root.relativize(target);
      int parts = name.getNameCount();
      for (int first = Math.max(0, parts - 1 - SitePaths.depth(written)); first >= 0; first--) {
        paths.add(slashed(name.subpath(first, parts)));
      }
    }
    paths.add("/" + nameOf(target));
    return paths.stream()
        .map(path -> SitePaths.isMarkdown(written) ? path : SitePaths.page(path))
        .toList();
  }

  private @Nullable String resolve(OutputLayout layout, Path page, WrittenLink link) {
    return new LinkResolver(layout, nameOf(page), "", LOOSE, (note, name) -> Optional.empty())
        .resolve(link)
        .source();
  }

  private Path moved(Path path) {
    return path.startsWith(from) ? to.resolve(from.relativize(path)) : path;
  }

  private String nameOf(Path file) {
    return slashed(root.relativize(file));
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
