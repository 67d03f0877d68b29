package io.pullmark.site.generate;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.files.Folder;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.index.BuiltFile;
import io.pullmark.site.index.LinkChecker;
import io.pullmark.site.index.Navigation;
import io.pullmark.site.index.SharedAssets;
import io.pullmark.site.index.Sitemap;
import io.pullmark.site.link.LinkResolver;
import io.pullmark.site.link.OutputLayout;
import io.pullmark.site.link.ResolvedLink;
import io.pullmark.site.output.Manifest;
import io.pullmark.site.output.OutputFolder;
import io.pullmark.site.page.ParsedDocument;
import io.pullmark.site.page.RenderedPage;
import io.pullmark.site.page.WrittenLink;
import io.pullmark.site.template.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** One pass over a site. A file that fails keeps its old output, and the others go on. */
final class BuildPass {
  private final SitePlan plan;
  private final PageSources pages;
  private final Folder source;
  private final SourceTree tree;
  private final OutputLayout layout;
  private final BuildSettings settings;
  private final Map<String, BuiltFile> built;
  private final ContentAssets contentAssets;
  private final OutputFolder output;
  private final Set<Diagnostic> errors =
      new ConcurrentSkipListSet<>(Comparator.comparing(Diagnostic::toString));

  BuildPass(
      SitePlan plan,
      SourceTree tree,
      BuildSettings settings,
      Map<String, BuiltFile> built,
      ContentAssets contentAssets,
      OutputFolder output) {
    this.plan = plan;
    this.source = plan.project().pages();
    this.tree = tree;
    this.layout = plan.layout();
    this.pages = new PageSources(plan, settings.reader(), tree.files());
    this.settings = settings;
    this.built = built;
    this.contentAssets = contentAssets;
    this.output = output;
  }

  /** Takes the {@link System#nanoTime} at which the build began. */
  BuildResult run(BuildProgress progress, long start) {
    errors.addAll(tree.unreadable().values());
    // First, since a folder may take the name of a file that is gone.
    output.names().stream()
        .filter(target -> !isWanted(target))
        .forEach(target -> attempt(output.folder().file(target), () -> output.remove(target)));
    List<String> stale = layout.sources().stream().filter(this::isStale).toList();
    AtomicInteger done = new AtomicInteger();
    stale.parallelStream()
        .forEach(
            name -> {
              attempt(source.file(name), () -> build(name));
              progress.advance(done.incrementAndGet(), stale.size());
            });
    if (settings.template().usesAssets()) {
      attempt(
          new NamedFile(output.folder().resolve(Theme.ASSETS), "the navigation"),
          this::writeAssets);
    }
    contentAssets.write(
        built.keySet(),
        layout.targets(),
        !errors.isEmpty(),
        settings.template(),
        output,
        this::attempt);
    if (hasSitemap() && !layout.targets().contains(Sitemap.NAME)) {
      attempt(
          output.folder().file(Sitemap.NAME),
          () -> output.write(Sitemap.NAME, Sitemap.of(built, plan.info())));
    }
    attempt(output.folder().file(Manifest.NAME), output::saveManifest);
    return result(start);
  }

  private boolean isWanted(String target) {
    boolean generated = SharedAssets.NAMES.contains(target) || target.equals(OutputLayout.INDEX);
    return layout.targets().contains(target)
        || (generated && settings.template().usesAssets())
        || ContentAssets.covers(target)
        || (target.equals(Sitemap.NAME) && hasSitemap())
        || tree.mayHide(target);
  }

  private boolean hasSitemap() {
    return !plan.info().url().isEmpty();
  }

  private boolean isStale(String name) {
    BuiltFile last = built.get(name);
    String target = layout.target(name);
    return last == null
        || last.stamp().unsettled()
        || !last.stamp().equals(tree.files().get(name))
        || !last.target().equals(target)
        || layout.sourcesOf(target).size() > 1
        || last.inputs().hasChangedNote(tree.files())
        || last.inputs().hasChangedInclude()
        || (SitePaths.isMarkdown(name)
            && !last.inputs().defaultTitle().equals(plan.defaultTitle(name)))
        || !output.has(target);
  }

  private void build(String name) {
    built.remove(name);
    String target = layout.target(name);
    List<String> rivals = layout.sourcesOf(target);
    if (rivals.size() > 1) {
      String names = String.join(" and ", rivals.stream().map(source::describe).toList());
      String message = names + " would become the same file, " + target + "; rename one";
      throw Diagnostic.of(DiagnosticKind.OUTPUT_CONFLICT, source.file(rivals.get(0)), message)
          .toException();
    }
    FileStamp stamp = Objects.requireNonNull(tree.files().get(name));
    built.put(name, SitePaths.isMarkdown(name) ? render(name, stamp) : copy(name, stamp));
  }

  private BuiltFile render(String name, FileStamp stamp) {
    LinkResolver resolver = plan.resolverFor(name, settings.idPrefix());
    PageSources.Page read = pages.read(resolver);
    ParsedDocument document = read.document();
    List<ResolvedLink> links = new ArrayList<>();
    Function<WrittenLink, String> destinations =
        written -> {
          ResolvedLink link = resolver.resolve(written);
          links.add(link);
          return link.url();
        };
    RenderedPage page =
        RenderedPage.of(document, read.inputs().defaultTitle(), settings.renderer(), destinations);
    String target = layout.target(name);
    output.write(
        target,
        settings
            .template()
            .inSite(
                document.file(), plan.info().addTo(page.values(), target), SitePaths.root(target)));
    contentAssets.add(name, target, page.values(), settings.template());
    return new BuiltFile(
        stamp, target, page.title(), page.anchors(), links, document.warnings(), read.inputs());
  }

  private BuiltFile copy(String name, FileStamp stamp) {
    output.write(
        name,
        out -> {
          try (InputStream in = open(name)) {
            in.transferTo(out);
          }
        });
    return BuiltFile.copy(stamp, name);
  }

  private InputStream open(String name) {
    try {
      return Files.newInputStream(source.resolve(name));
    } catch (IOException e) {
      throw DiagnosticException.reading(source.file(name), e);
    }
  }

  /** A source with the name of an asset takes its place, which is how a site changes the theme. */
  private void writeAssets() {
    String folderName = String.valueOf(source.path().getFileName());
    Navigation.Item top =
        Navigation.of(
            built, plan.outline(), plan.notes()::orderOf, plan.info().title(), folderName);
    SharedAssets assets = new SharedAssets(top, settings.template(), output.folder());
    assets
        .files()
        .forEach(
            (name, text) -> {
              if (!layout.targets().contains(name)) {
                attempt(output.folder().file(name), () -> output.write(name, text));
              }
            });
    if (!layout.targets().contains(OutputLayout.INDEX) && !output.isTaken(OutputLayout.INDEX)) {
      output.write(OutputLayout.INDEX, assets.contentsAt(OutputLayout.INDEX));
    }
  }

  private void attempt(NamedFile subject, Runnable step) {
    try {
      step.run();
    } catch (DiagnosticException failure) {
      errors.add(failure.diagnostic());
    } catch (RuntimeException | StackOverflowError e) {
      errors.add(
          Diagnostic.inFile(DiagnosticKind.UNEXPECTED, subject, "internal error: " + e)
              .causedBy(e));
    }
  }

  private BuildResult result(long start) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    // The link checker lists the references without a definition among the broken links.
    new TreeMap<>(built)
        .values().stream()
            .flatMap(file -> file.warnings().stream())
            .filter(warning -> warning.kind() != DiagnosticKind.UNDEFINED_REFERENCE)
            .forEach(diagnostics::add);
    diagnostics.addAll(tree.skipped().values());
    diagnostics.addAll(new LinkChecker(source, built, settings.idPrefix()).brokenLinks());
    diagnostics.addAll(plan.problems());
    diagnostics.addAll(errors);
    int pages = (int) built.keySet().stream().filter(SitePaths::isMarkdown).count();
    return new BuildResult(
        pages,
        built.size() - pages,
        output.written(),
        output.removed(),
        diagnostics,
        Duration.ofNanos(System.nanoTime() - start));
  }
}
