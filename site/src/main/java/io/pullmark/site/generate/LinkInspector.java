package io.pullmark.site.generate;

import io.pullmark.event.Event;
import io.pullmark.event.LineIndex;
import io.pullmark.event.Tag;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.files.Folder;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.index.BuiltFile;
import io.pullmark.site.index.LinkChecker;
import io.pullmark.site.link.LinkResolver;
import io.pullmark.site.link.OutputLayout;
import io.pullmark.site.link.ResolvedLink;
import io.pullmark.site.page.ParsedDocument;
import io.pullmark.site.page.RenderedPage;
import io.pullmark.site.page.WrittenLink;
import io.pullmark.site.project.Project;
import io.pullmark.site.project.ProjectFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Follows the links of single pages by the steps of a build, and writes nothing. */
public final class LinkInspector {
  /** An editor may be opened on a home folder, and must not wait for all of it to be listed. */
  private static final int MOST_FILES = 50_000;

  private record Page(BuiltFile built, ParsedDocument document) {}

  private final Folder source;
  private final BuildSettings settings;
  private final ProjectFinder projects;
  private final Map<Path, String> unsaved = new HashMap<>();
  private final Map<String, Optional<Page>> pages = new HashMap<>();
  private Map<String, FileStamp> files = Map.of();
  private SitePlan plan;

  public LinkInspector(Path source, BuildSettings settings) {
    this.source = Folder.at(source);
    this.settings = settings;
    this.projects = new ProjectFinder(this.source);
    this.plan = scan(null);
  }

  public void refresh() {
    Map<String, FileStamp> before = files;
    SitePlan last = plan;
    plan = scan(last);
    if (!files.equals(before)
        || !plan.rendersLike(last)
        || files.values().stream().anyMatch(FileStamp::unsettled)) {
      pages.clear();
    } else {
      pages
          .values()
          .removeIf(page -> page.isPresent() && page.get().built().inputs().hasChangedInclude());
    }
  }

  public void setText(Path file, @Nullable String text) {
    nameOf(file)
        .ifPresent(
            name -> {
              unsaved.compute(folder().resolve(name), (unused, old) -> text);
              pages.remove(name);
            });
  }

  public List<Diagnostic> brokenLinks(Path file) {
    Map<String, BuiltFile> built = new HashMap<>();
    LinkChecker checker = new LinkChecker(folder(), built, settings.idPrefix());
    Optional<String> name = nameOf(file);
    Optional<BuiltFile> own = name.flatMap(this::page).map(Page::built);
    if (own.isEmpty()) {
      return List.of();
    }
    built.put(name.get(), own.get());
    for (ResolvedLink link : own.get().links()) {
      String other = link.source();
      if (other != null && !link.fragment().isEmpty()) {
        page(other).ifPresent(page -> built.put(other, page.built()));
      }
    }
    return checker.brokenLinksOf(name.get(), own.get());
  }

  public Optional<ResolvedLink> resolve(Path file, String destination, boolean wiki) {
    WrittenLink link =
        new WrittenLink(destination, wiki, false, false, new LineIndex.Position(1, 1), "");
    return nameOf(file).map(name -> plan.resolverFor(name, settings.idPrefix()).resolve(link));
  }

  public Path pathOf(String name) {
    return folder().resolve(name);
  }

  public List<Path> files() {
    return plan.layout().sources().stream().sorted().map(this::pathOf).toList();
  }

  /** Returns the anchors of a page, without the renderer's prefix, and the line of each. */
  public Map<String, Long> anchors(Path file) {
    Map<String, Long> lines = new LinkedHashMap<>();
    nameOf(file).flatMap(this::page).ifPresent(page -> addAnchors(page, lines));
    return lines;
  }

  private void addAnchors(Page page, Map<String, Long> lines) {
    ParsedDocument document = page.document();
    Set<String> anchors = page.built().anchors();
    String prefix = settings.idPrefix();
    for (Event event : document.events()) {
      if (event instanceof Event.Start start
          && !start.span().isNone()
          && anchors.contains(prefix + idOf(start.tag()))) {
        lines.putIfAbsent(
            idOf(start.tag()), document.places().position(start.span().start()).line());
      }
    }
    // The others are made by raw HTML or by the renderer, and are looked for by their names.
    for (String anchor : anchors.stream().filter(one -> one.startsWith(prefix)).sorted().toList()) {
      lines.computeIfAbsent(
          anchor.substring(prefix.length()),
          id ->
              document
                  .places()
                  .position(
                      Math.max(
                          0,
                          Math.max(
                              document.text().indexOf('"' + id + '"'),
                              id.startsWith("^") ? document.text().lastIndexOf(id) : 0)))
                  .line());
    }
  }

  private static String idOf(Tag tag) {
    if (tag instanceof Tag.Heading heading) {
      return heading.id();
    }
    return tag instanceof Tag.Custom custom ? custom.attributes().getOrDefault("id", "") : "";
  }

  private String textOf(String name) {
    String text = unsaved.get(pathOf(name));
    return text != null ? text : plan.notes().textOf(name);
  }

  private Folder folder() {
    return plan.project().pages();
  }

  private Optional<String> nameOf(Path file) {
    Path real = Folder.at(file).path();
    return real.startsWith(folder().path()) ? Optional.of(folder().nameOf(real)) : Optional.empty();
  }

  private Optional<Page> page(String name) {
    return SitePaths.isMarkdown(name) ? pages.computeIfAbsent(name, this::read) : Optional.empty();
  }

  private Optional<Page> read(String name) {
    LinkResolver resolver = plan.resolverFor(name, settings.idPrefix());
    List<ResolvedLink> links = new ArrayList<>();
    try {
      PageSources.Page read =
          new PageSources(plan, settings.reader(), stampsWith(name), this::textOf).read(resolver);
      ParsedDocument document = read.document();
      Set<String> anchors =
          RenderedPage.of(
                  document.with(withoutCodeBlocks(document.events()), document.warnings()),
                  name,
                  settings.renderer(),
                  written -> {
                    links.add(resolver.resolve(written));
                    return written.destination();
                  })
              .anchors();
      return Optional.of(
          new Page(
              new BuiltFile(
                  FileStamp.MISSING,
                  name,
                  name,
                  anchors,
                  links,
                  document.warnings(),
                  read.inputs()),
              document));
    } catch (DiagnosticException unreadable) {
      return Optional.empty(); // A build doesn't check the links or anchors of such a page either.
    }
  }

  /** A page that is new or excluded has no stamp, and may embed a part of itself. */
  private Map<String, FileStamp> stampsWith(String name) {
    if (files.containsKey(name)) {
      return files;
    }
    Map<String, FileStamp> stamps = new HashMap<>(files);
    stamps.put(name, FileStamp.MISSING);
    return stamps;
  }

  /** They hold no links or anchors, and highlighting them would take most of the time. */
  private static List<Event> withoutCodeBlocks(List<Event> events) {
    List<Event> kept = new ArrayList<>(events.size());
    boolean inCode = false;
    for (Event event : events) {
      inCode |= event instanceof Event.Start start && start.tag() instanceof Tag.CodeBlock;
      if (!inCode) {
        kept.add(event);
      }
      inCode &= !(event instanceof Event.End end && end.tag() instanceof Tag.CodeBlock);
    }
    return kept;
  }

  private SitePlan scan(@Nullable SitePlan last) {
    Project project = projects.current();
    AtomicInteger seen = new AtomicInteger();
    // Nothing is written there, and no site has a hidden folder.
    SiteGenerator generator = new SiteGenerator(source.path(), source.resolve(".unwritten"));
    files =
        generator
            .scan(
                settings,
                project,
                path -> {
                  if (seen.incrementAndGet() > MOST_FILES) {
                    throw Diagnostic.cannotRead(
                            source.named(), "it has over " + MOST_FILES + " files")
                        .toException();
                  }
                  return path.endsWith("node_modules");
                })
            .files();
    Notes notes =
        last != null && last.project().pages().path().equals(project.pages().path())
            ? last.notes()
            : new Notes(project.pages(), settings.reader());
    notes.refresh(files);
    OutputLayout layout =
        last != null ? last.layout() : new OutputLayout(List.of(), Map.of(), Set.of());
    return SitePlan.of(source, project, settings, files.keySet(), notes, layout);
  }
}
