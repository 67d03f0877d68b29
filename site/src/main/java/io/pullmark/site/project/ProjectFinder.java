package io.pullmark.site.project;

import io.pullmark.TextFiles;
import io.pullmark.site.data.DataException;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.files.Folder;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the book.toml or mkdocs.yml of a source folder: one in it, which may name a folder of pages
 * inside it, or one above it that names it. It reads them again only when they change.
 */
public final class ProjectFinder {
  private static final List<String> NAMES = List.of("book.toml", "mkdocs.yml", "mkdocs.yaml");
  private static final int LEVELS_ABOVE = 2;

  private final Folder source;
  private final Map<Path, FileStamp> stamps = new HashMap<>();
  private @Nullable Project project;

  public ProjectFinder(Folder source) {
    this.source = source;
  }

  public boolean hasChanged() {
    return stamps.entrySet().stream()
        .anyMatch(known -> !FileStamp.of(known.getKey()).equals(known.getValue()));
  }

  public Project current() {
    if (project == null || hasChanged()) {
      stamps.clear();
      project = find();
    }
    return project;
  }

  private Project find() {
    Path folder = source.path();
    for (int level = 0;
        level <= LEVELS_ABOVE && folder != null;
        level++, folder = folder.getParent()) {
      for (String name : NAMES) {
        Path path = folder.resolve(name);
        stamps.put(path, FileStamp.of(path));
        if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
          Project found =
              read(new NamedFile(path, source.describe("../".repeat(level) + name)), level);
          if (found != null) {
            return found;
          }
        }
      }
    }
    return Project.plain(source, null);
  }

  /** Returns null for a file above the source folder that is about another. */
  private @Nullable Project read(NamedFile file, int level) {
    boolean book = file.name().endsWith(".toml");
    String usual = book ? "src" : "docs";
    Path folder = file.path().resolveSibling("");
    Diagnostic problem;
    try {
      String text = TextFiles.read(file.path()).replaceFirst("^\uFEFF", "");
      ToolSettings settings = book ? new BookToml(text) : new MkDocsYml(text);
      String named = settings.pagesFolder().isEmpty() ? usual : settings.pagesFolder();
      Folder pages = level > 0 ? sourceIfNamed(folder, named) : inside(named);
      return pages == null ? null : settings.toProject(pages, file, text);
    } catch (DataException e) {
      problem =
          Diagnostic.atLine(
              DiagnosticKind.SETTINGS, file, e.line(), String.valueOf(e.getMessage()));
    } catch (UncheckedIOException | InvalidPathException e) {
      problem = Diagnostic.cannotRead(file, String.valueOf(e.getMessage()));
    }
    Folder pages = level > 0 ? sourceIfNamed(folder, usual) : inside(usual);
    return pages == null ? null : Project.plain(pages, problem);
  }

  private @Nullable Folder sourceIfNamed(Path folder, String named) {
    return Folder.at(Folder.at(folder).resolve(named)).path().equals(source.path()) ? source : null;
  }

  /** The source folder itself holds the pages if the named one is missing, or is outside it. */
  private Folder inside(String named) {
    Path path = source.resolve(named);
    if (!Files.isDirectory(path)) {
      stamps.put(path, FileStamp.of(path));
      return source;
    }
    Path real = Folder.at(path).path();
    return real.startsWith(source.path()) && !real.equals(source.path())
        ? source.inner(real)
        : source;
  }
}
