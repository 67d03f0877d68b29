package io.pullmark.cli.site;

import io.pullmark.cli.page.Link;
import io.pullmark.cli.support.Folder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the broken links of a site. It runs last, when the anchors of all pages are known. */
record LinkChecker(Folder source, Map<String, Built> built, String idPrefix) {
  List<String> brokenLinks() {
    List<String> messages = new ArrayList<>();
    new TreeMap<>(built)
        .forEach(
            (name, page) -> {
              messages.addAll(page.undefined());
              for (SiteLink link : page.links()) {
                String problem = link.problem() != null ? link.problem() : missingAnchor(link);
                if (problem != null) {
                  messages.add(describe(name, link.written(), problem));
                }
              }
            });
    return messages;
  }

  private @Nullable String missingAnchor(SiteLink link) {
    String name = link.source();
    String fragment = link.fragment();
    if (name == null || !Names.isMarkdown(name) || fragment.isEmpty()) {
      return null;
    }
    Built page = built.get(name);
    return page == null || page.anchors().contains(idPrefix + fragment)
        ? null
        : name + " has no such anchor";
  }

  private String describe(String name, Link link, String problem) {
    String destination = link.wiki() ? "[[" + link.destination() + "]]" : link.destination();
    return "%s:%s: broken link to %s: %s"
        .formatted(source.describe(name), link.position(), destination, problem);
  }
}
