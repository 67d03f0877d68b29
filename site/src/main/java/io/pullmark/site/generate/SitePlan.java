package io.pullmark.site.generate;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.files.Folder;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.include.IncludeFolders;
import io.pullmark.site.index.ResolvedOutline;
import io.pullmark.site.link.LinkResolver;
import io.pullmark.site.link.OutputLayout;
import io.pullmark.site.project.Project;
import io.pullmark.site.project.SiteInfo;
import io.pullmark.site.project.Summary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that is settled about a site before its pages are rendered. */
record SitePlan(
    Project project,
    SiteInfo info,
    Dialect dialect,
    IncludeFolders includes,
    Notes notes,
    OutputLayout layout,
    ResolvedOutline outline) {

  /** Keeps the last layout if it still holds, since making one takes long in a large site. */
  static SitePlan of(
      Folder source,
      Project project,
      BuildSettings settings,
      Set<String> files,
      Notes notes,
      OutputLayout last) {
    FolderOptions options = settings.options();
    Set<String> drafts = options.drafts() ? Set.of() : notes.drafts();
    Set<String> names = files;
    if (!drafts.isEmpty()) {
      names = new HashSet<>(files);
      names.removeAll(drafts);
    }
    Map<String, List<String>> aliases = notes.otherNames(drafts);
    OutputLayout layout =
        last.isOf(names, aliases, drafts) ? last : new OutputLayout(names, aliases, drafts);
    Dialect dialect = dialectOf(source, project, notes, layout);
    List<Path> allowed = new ArrayList<>(List.of(source.path()));
    options.includeFolders().forEach(folder -> allowed.add(Folder.at(folder).path()));
    List<Path> bases = new ArrayList<>(project.snippetBases());
    bases.addAll(allowed);
    return new SitePlan(
        project,
        options.info().or(project.info()),
        dialect,
        new IncludeFolders(allowed, bases, settings.renderer().config().isSafe()),
        notes,
        layout,
        new ResolvedOutline(
            project.outline().isEmpty() ? notes.summary() : project.outline(), layout, dialect));
  }

  /** Tells whether pages would be made in the same way as under another plan. */
  boolean rendersLike(SitePlan other) {
    return info.equals(other.info)
        && dialect.equals(other.dialect)
        && includes.equals(other.includes);
  }

  LinkResolver resolverFor(String name, String idPrefix) {
    return new LinkResolver(layout, name, idPrefix, dialect, notes::definitionOf);
  }

  /** Returns the title of a page that names itself nowhere. */
  String defaultTitle(String name) {
    String label = outline.labelOf(name);
    if (!label.isEmpty()) {
      return label;
    }
    String folder = SitePaths.folder(name);
    if (layout.sources().contains(name)
        && layout.target(name).equals(folder + OutputLayout.INDEX)) {
      if (!folder.isEmpty()) {
        return SitePaths.file(folder.substring(0, folder.length() - 1));
      } else if (!info.title().isEmpty()) {
        return info.title();
      }
    }
    return SitePaths.file(SitePaths.page(name));
  }

  /** Returns what is wrong with the book.toml or mkdocs.yml. */
  List<Diagnostic> problems() {
    if (project.problem() != null) {
      return List.of(project.problem());
    }
    return project.file() == null || project.outline().isEmpty()
        ? List.of()
        : outline.brokenLinks(project.file(), project.text(), layout);
  }

  /** In a book, double brackets that name no page are taken for text, as in C++'s attributes. */
  private static Dialect dialectOf(
      Folder source, Project project, Notes notes, OutputLayout layout) {
    Dialect dialect = project.dialect();
    if (Files.isDirectory(source.resolve(".obsidian"))) {
      return dialect.asVault().with(Dialect.Trait.OBSIDIAN);
    }
    boolean book = project.file() != null || layout.sources().contains(Summary.NAME);
    boolean vault =
        Files.isDirectory(source.resolve(".foam"))
            || notes.hasWikilink(
                (from, link) ->
                    !book
                        || layout.findByPageName(from, link.split("#", -1)[0].strip()).isPresent());
    return vault ? dialect.asVault() : dialect;
  }
}
