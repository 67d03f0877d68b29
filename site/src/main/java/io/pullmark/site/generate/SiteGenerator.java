package io.pullmark.site.generate;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.files.Folder;
import io.pullmark.site.index.BuiltFile;
import io.pullmark.site.link.LinkResolver;
import io.pullmark.site.link.OutputLayout;
import io.pullmark.site.output.OutputFolder;
import io.pullmark.site.output.OutputLock;
import io.pullmark.site.project.Exclusions;
import io.pullmark.site.project.Project;
import io.pullmark.site.project.ProjectFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A source folder and its output. Each update compares the sources with what it remembers, so it
 * needs no account of what happened to them, and no lost or muddled event can mislead it.
 */
public final class SiteGenerator {

  /** The endings of the files that Vim, Emacs and JetBrains' editors keep beside a file. */
  private static final List<String> SWAP_ENDINGS =
      List.of("~", ".swo", ".swp", ".swx", ".tmp", "___jb_tmp___", "___jb_old___");

  private final Folder source;
  private final Folder out;
  private final Map<String, BuiltFile> built = new ConcurrentHashMap<>();
  private final ContentAssets contentAssets = new ContentAssets();
  private final ProjectFinder projects;
  private @Nullable SitePlan plan;
  private @Nullable BuildSettings settings;
  private @Nullable SourceTree tree;

  public SiteGenerator(Path source, Path out) {
    this.source = Folder.at(source);
    this.out = Folder.at(out);
    this.projects = new ProjectFinder(this.source);
    refuseAsOutput(this.source);
  }

  public Folder source() {
    return source;
  }

  public Folder out() {
    return out;
  }

  /** Tells whether a file or folder among the sources is no part of the site. */
  public boolean ignores(Path path) {
    return path.equals(out.path())
        || (!path.equals(source.path()) && isHiddenOrSwap(String.valueOf(path.getFileName())));
  }

  private static boolean isHiddenOrSwap(String name) {
    for (String ending : SWAP_ENDINGS) {
      if (name.endsWith(ending)) {
        return true;
      }
    }
    return name.startsWith(".")
        || name.equals("4913")
        || (name.length() > 1 && name.startsWith("#") && name.endsWith("#"));
  }

  /** Tells whether any source has changed since the last update began. */
  public boolean hasChanged() {
    return settings == null
        || plan == null
        || hasChangedElsewhere()
        || !scan(settings, plan.project()).equals(tree);
  }

  /** Tells whether a source has changed of which no file event would tell. It needs no scan. */
  public boolean hasUnannouncedChange() {
    return tree != null
        && (hasChangedElsewhere()
            || tree.unannounced().entrySet().stream()
                .anyMatch(known -> !FileStamp.of(known.getKey()).equals(known.getValue())));
  }

  /** Brings the output up to date. What goes wrong with single files is in the result. */
  public BuildResult update(BuildSettings current, BuildProgress progress) {
    long start = System.nanoTime();
    Project project = projects.current();
    refuseAsOutput(project.pages());
    SourceTree sources = scan(current, project);
    SitePlan last = plan;
    if (last != null
        && !(current.equals(settings)
            && last.project().pages().path().equals(project.pages().path()))) {
      last = null;
    }
    boolean anew = last == null;
    Notes notes = last == null ? new Notes(project.pages(), current.reader()) : last.notes();
    notes.refresh(sources.files());
    OutputLayout layout =
        last == null ? new OutputLayout(List.of(), Map.of(), Set.of()) : last.layout();
    SitePlan next = SitePlan.of(source, project, current, sources.files().keySet(), notes, layout);
    if (last == null || !next.rendersLike(last)) {
      built.clear();
    } else if (!next.layout().equals(layout)) {
      forgetPagesWithMovedLinks(current, next);
    }
    settings = current;
    tree = sources;
    plan = next;
    try {
      return OutputLock.holding(
          out,
          () -> {
            OutputFolder output = new OutputFolder(out, source);
            if (anew) {
              output.sweep(next.layout().targets());
            }
            return new BuildPass(next, sources, current, built, contentAssets, output)
                .run(progress, start);
          });
    } catch (IOException e) {
      throw DiagnosticException.writing(out.named(), e);
    }
  }

  private void refuseAsOutput(Folder folder) {
    if (folder.path().equals(out.path())) {
      String message = "cannot build " + folder + " into itself; name another folder";
      throw Diagnostic.of(DiagnosticKind.OUTPUT_IS_SOURCE, out.named(), message).toException();
    }
  }

  /** Settings and included files may be hidden, excluded or outside the source folder. */
  private boolean hasChangedElsewhere() {
    return projects.hasChanged()
        || built.values().stream().anyMatch(file -> file.inputs().hasChangedInclude());
  }

  private SourceTree scan(BuildSettings current, Project project) {
    return scan(current, project, path -> false);
  }

  SourceTree scan(BuildSettings current, Project project, Predicate<Path> alsoIgnored) {
    Set<Path> own =
        current.files().stream()
            .map(file -> Folder.at(file.resolveSibling("")).path().resolve(file.getFileName()))
            .collect(Collectors.toCollection(HashSet::new));
    if (project.file() != null) {
      own.add(project.file().path());
    }
    List<String> patterns = new ArrayList<>(project.excluded());
    patterns.addAll(current.options().drafts() ? List.of() : project.drafts());
    patterns.addAll(current.options().excluded());
    Exclusions exclusions = new Exclusions(patterns);
    Folder pages = project.pages();
    Predicate<Path> excluded =
        path ->
            !exclusions.isEmpty()
                && path.startsWith(pages.path())
                && exclusions.excludes(pages.nameOf(path), Files.isDirectory(path));
    return SourceTree.scan(
        pages,
        path ->
            alsoIgnored.test(path) || ignores(path) || own.contains(path) || excluded.test(path),
        out);
  }

  private void forgetPagesWithMovedLinks(BuildSettings current, SitePlan next) {
    String idPrefix = current.idPrefix();
    built.keySet().retainAll(next.layout().sources());
    built
        .entrySet()
        .removeIf(
            page -> {
              if (!next.layout().sources().containsAll(page.getValue().inputs().notes().keySet())) {
                return true;
              }
              LinkResolver resolver = next.resolverFor(page.getKey(), idPrefix);
              return page.getValue().links().stream()
                  .anyMatch(link -> !resolver.resolve(link.written()).equals(link));
            });
  }
}
