package io.pullmark.cli.site;

import io.pullmark.cli.page.Link;
import io.pullmark.cli.page.Markdown.Document;
import io.pullmark.cli.page.Page;
import io.pullmark.cli.support.Failure;
import io.pullmark.cli.support.Folder;
import io.pullmark.html.HtmlConfig;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** One pass over a site. A file that fails keeps its old output, and the others go on. */
final class Update {
  private final Folder source;
  private final SourceTree tree;
  private final Layout layout;
  private final Settings settings;
  private final Map<String, Built> built;
  private final Output output;
  private final Set<String> errors = new ConcurrentSkipListSet<>();

  Update(
      Folder source,
      SourceTree tree,
      Layout layout,
      Settings settings,
      Map<String, Built> built,
      Output output) {
    this.source = source;
    this.tree = tree;
    this.layout = layout;
    this.settings = settings;
    this.built = built;
    this.output = output;
  }

  Report run(Site.Progress progress) {
    errors.addAll(tree.unreadable().values());
    // First, since a folder may take the name of a file that is gone.
    output.names().stream()
        .filter(target -> !isWanted(target))
        .forEach(target -> attempt(target, () -> output.remove(target)));
    List<String> stale = layout.sources().stream().filter(this::isStale).toList();
    AtomicInteger done = new AtomicInteger();
    stale.parallelStream()
        .forEach(
            name -> {
              attempt(source.describe(name), () -> build(name));
              progress.advance(done.incrementAndGet(), stale.size());
            });
    if (settings.template().usesAssets()) {
      attempt("the navigation", this::writeAssets);
    }
    attempt(Manifest.NAME, output::saveManifest);
    return report();
  }

  private boolean isWanted(String target) {
    boolean generated = Assets.NAMES.contains(target) || target.equals(Layout.INDEX);
    return layout.targets().contains(target)
        || (generated && settings.template().usesAssets())
        || tree.mayHide(target);
  }

  private boolean isStale(String name) {
    Built last = built.get(name);
    String target = layout.target(name);
    return last == null
        || last.stamp().unsettled()
        || !last.stamp().equals(tree.files().get(name))
        || !last.target().equals(target)
        || layout.sourcesOf(target).size() > 1
        || !output.has(target);
  }

  private void build(String name) {
    built.remove(name);
    String target = layout.target(name);
    List<String> rivals = layout.sourcesOf(target);
    if (rivals.size() > 1) {
      String names = String.join(" and ", rivals.stream().map(source::describe).toList());
      throw new Failure(names + " would become the same file, " + target + "; rename one");
    }
    Stamp stamp = Objects.requireNonNull(tree.files().get(name));
    built.put(name, Names.isMarkdown(name) ? render(name, stamp) : copy(name, stamp));
  }

  private Built render(String name, Stamp stamp) {
    Document document = settings.markdown().read(source.resolve(name), source.describe(name));
    HtmlConfig config = settings.markdown().htmlConfig();
    LinkResolver resolver = new LinkResolver(layout, name, config.idPrefix());
    List<SiteLink> links = new ArrayList<>();
    Function<Link, String> destinations =
        written -> {
          SiteLink link = resolver.resolve(written);
          links.add(link);
          return link.url();
        };
    Page page = Page.of(document, Names.file(Names.page(name)), config, destinations);
    String target = layout.target(name);
    output.write(
        target, settings.template().inSite(document.name(), page.values(), Names.root(target)));
    return new Built(stamp, target, page.title(), page.anchors(), links, document.undefined());
  }

  private Built copy(String name, Stamp stamp) {
    output.write(
        name,
        out -> {
          try (InputStream in = open(name)) {
            in.transferTo(out);
          }
        });
    return Built.copy(stamp, name);
  }

  private InputStream open(String name) {
    try {
      return Files.newInputStream(source.resolve(name));
    } catch (IOException e) {
      throw Failure.reading(source.describe(name), e);
    }
  }

  /** A source with the name of an asset takes its place, which is how a site changes the theme. */
  private void writeAssets() {
    String folderName = String.valueOf(source.path().getFileName());
    Assets assets = new Assets(Navigation.of(built, folderName), settings.template());
    assets
        .files()
        .forEach(
            (name, text) -> {
              if (!layout.targets().contains(name)) {
                attempt(name, () -> output.write(name, text));
              }
            });
    if (!layout.targets().contains(Layout.INDEX) && !output.isTaken(Layout.INDEX)) {
      output.write(Layout.INDEX, assets.contentsAt(Layout.INDEX));
    }
  }

  private void attempt(String subject, Runnable step) {
    try {
      step.run();
    } catch (Failure failure) {
      errors.add(String.valueOf(failure.getMessage()));
    } catch (RuntimeException | StackOverflowError e) {
      errors.add(subject + ": internal error: " + e);
    }
  }

  private Report report() {
    int pages = (int) built.keySet().stream().filter(Names::isMarkdown).count();
    String idPrefix = settings.markdown().htmlConfig().idPrefix();
    return new Report(
        pages,
        built.size() - pages,
        output.written(),
        output.removed(),
        List.copyOf(tree.skipped().values()),
        new LinkChecker(source, built, idPrefix).brokenLinks(),
        List.copyOf(errors));
  }
}
