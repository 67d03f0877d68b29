package io.pullmark.site;

import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.generate.LinkInspector;
import io.pullmark.site.link.ResolvedLink;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Where the links of a site's pages lead, as a build would find, for one page at a time and with
 * nothing written. It is for editors, so a page may have a text that isn't saved yet. Not
 * thread-safe. Get one from {@link Site#links}.
 */
public final class SiteLinks {
  private final LinkInspector inspector;

  SiteLinks(Site site, Path source) {
    inspector = withFailuresNamed(() -> new LinkInspector(source, site.settings()));
  }

  /**
   * Looks at the folder again. Until then, files that have come, gone or changed aren't noticed.
   *
   * @throws SiteException as {@link Site#links} does
   */
  public void refresh() {
    withFailuresNamed(
        () -> {
          inspector.refresh();
          return this;
        });
  }

  /**
   * Takes a text in place of what a page's file holds.
   *
   * @param page the file
   * @param text its text from now on
   */
  public void setText(Path page, String text) {
    inspector.setText(page, Objects.requireNonNull(text, "text"));
  }

  /**
   * Goes back to what a page's file holds.
   *
   * @param page the file
   */
  public void forgetText(Path page) {
    inspector.setText(page, null);
  }

  /**
   * {@return the broken links and anchors of a page; none if it is outside the site}
   *
   * @param page the file
   */
  public List<SiteProblem> problems(Path page) {
    return inspector.brokenLinks(page).stream().map(SiteProblem::new).toList();
  }

  /**
   * {@return the file that a link leads to, with the line of its anchor or else 1}
   *
   * @param page the file that the link is in
   * @param destination as it is written
   * @param wikilink whether it is the name of a page, and no URL
   */
  public Optional<Map.Entry<Path, Long>> target(Path page, String destination, boolean wikilink) {
    Optional<ResolvedLink> link = inspector.resolve(page, destination, wikilink);
    String fragment = link.map(ResolvedLink::fragment).orElse("");
    return link.map(ResolvedLink::source)
        .map(inspector::pathOf)
        .map(
            file ->
                Map.entry(
                    file,
                    fragment.isEmpty() ? 1L : inspector.anchors(file).getOrDefault(fragment, 1L)));
  }

  /**
   * {@return what can follow the {@code #} in a link to a page}
   *
   * @param page the file
   */
  public List<String> anchors(Path page) {
    return List.copyOf(inspector.anchors(page).keySet());
  }

  /** {@return the real paths of the site's pages and other files} */
  public List<Path> files() {
    return inspector.files();
  }

  private static <T> T withFailuresNamed(Supplier<T> step) {
    try {
      return step.get();
    } catch (DiagnosticException e) {
      throw new SiteException(e);
    }
  }
}
