package io.pullmark.site.index;

import io.pullmark.event.LineIndex;
import io.pullmark.site.data.DataLimits;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.link.LinkResolver;
import io.pullmark.site.link.OutputLayout;
import io.pullmark.site.link.ResolvedLink;
import io.pullmark.site.page.WrittenLink;
import io.pullmark.site.project.OutlineEntry;
import io.pullmark.site.project.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The navigation that an author listed, with each entry's page found. */
public final class ResolvedOutline {
  /** An entry with its link; a group and a part have none. */
  record Line(OutlineEntry entry, @Nullable ResolvedLink link, List<Line> children) {}

  private final Map<String, String> labels = new HashMap<>();
  private final List<ResolvedLink> links = new ArrayList<>();
  private final List<Line> lines;

  public ResolvedOutline(List<OutlineEntry> entries, OutputLayout layout, Dialect dialect) {
    this.lines =
        resolve(
            entries,
            new LinkResolver(
                layout, Summary.NAME, "", dialect, (note, pageName) -> Optional.empty()));
  }

  /** Returns what the outline calls a page, or nothing. */
  public String labelOf(String name) {
    return labels.getOrDefault(name, "");
  }

  /** Returns a warning for each entry of a settings file that leads nowhere. */
  public List<Diagnostic> brokenLinks(NamedFile file, String text, OutputLayout layout) {
    List<Diagnostic> found = new ArrayList<>();
    for (ResolvedLink link : links) {
      String path = link.written().destination();
      if (link.problem() != null && !layout.isDraft(path) && !isFolder(path, layout.sources())) {
        int line = DataLimits.lineAt(text, Math.max(0, text.indexOf(path)));
        String message = "broken link to " + path + ": " + link.problem();
        found.add(Diagnostic.atLine(DiagnosticKind.BROKEN_LINK, file, line, message));
      }
    }
    return found;
  }

  /** Tells whether it lists any page. A SUMMARY.md that lists none is only a note of that name. */
  boolean listsPages() {
    return !labels.isEmpty();
  }

  List<Line> lines() {
    return lines;
  }

  private static boolean isFolder(String path, Set<String> names) {
    return path.endsWith("/") && names.stream().anyMatch(name -> name.startsWith(path));
  }

  /** The parser and the YAML reader have bounded the depth. */
  private List<Line> resolve(List<OutlineEntry> entries, LinkResolver resolver) {
    List<Line> resolved = new ArrayList<>();
    for (OutlineEntry entry : entries) {
      ResolvedLink link = null;
      if (!entry.destination().isEmpty()) {
        link =
            resolver.resolve(
                new WrittenLink(
                    entry.destination(),
                    entry.wiki(),
                    false,
                    false,
                    new LineIndex.Position(1, 1),
                    ""));
        links.add(link);
        String name = link.source();
        if (name != null && SitePaths.isMarkdown(name) && !name.equals(Summary.NAME)) {
          labels.merge(
              name,
              link.fragment().isEmpty() ? entry.label() : "",
              (first, later) -> first.isEmpty() ? later : first);
        }
      }
      resolved.add(new Line(entry, link, resolve(entry.children(), resolver)));
    }
    return resolved;
  }
}
