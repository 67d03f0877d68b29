package io.pullmark.site.index;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.files.Folder;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.link.ResolvedLink;
import io.pullmark.site.page.WrittenLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the broken links of a site. It runs last, when the anchors of all pages are known. */
public record LinkChecker(Folder source, Map<String, BuiltFile> built, String idPrefix) {
  /** Returns them page by page, each page's references without a definition first. */
  public List<Diagnostic> brokenLinks() {
    List<Diagnostic> found = new ArrayList<>();
    new TreeMap<>(built).forEach((name, page) -> found.addAll(brokenLinksOf(name, page)));
    return found;
  }

  public List<Diagnostic> brokenLinksOf(String name, BuiltFile page) {
    List<Diagnostic> found = new ArrayList<>();
    page.warnings().stream()
        .filter(warning -> warning.kind() == DiagnosticKind.UNDEFINED_REFERENCE)
        .forEach(found::add);
    for (ResolvedLink link : page.links()) {
      String problem = link.problem() != null ? link.problem() : missingAnchor(link);
      // The links of an embedded note are reported with that note.
      if (problem != null && link.written().note().isEmpty()) {
        found.add(describe(name, link.written(), problem));
      }
    }
    return found;
  }

  private @Nullable String missingAnchor(ResolvedLink link) {
    String name = link.source();
    String fragment = link.fragment();
    if (name == null || !SitePaths.isMarkdown(name) || fragment.isEmpty()) {
      return null;
    }
    BuiltFile page = built.get(name);
    return page == null || page.anchors().contains(idPrefix + fragment)
        ? null
        : name + " has no such anchor";
  }

  private Diagnostic describe(String name, WrittenLink link, String problem) {
    String destination = link.wiki() ? "[[" + link.destination() + "]]" : link.destination();
    String message = "broken link to " + destination + ": " + problem;
    return Diagnostic.at(DiagnosticKind.BROKEN_LINK, source.file(name), link.position(), message);
  }
}
